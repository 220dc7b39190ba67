/*M!999999\- enable the sandbox mode */ 
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `RbacChange` (
  `id` bigint(20) NOT NULL,
  `at` datetime(3) NOT NULL,
  `actorId` varchar(255) DEFAULT NULL,
  `action` varchar(10) NOT NULL,
  `kind` enum('role','permission','group','denial') NOT NULL,
  `name` varchar(255) NOT NULL,
  `userId` varchar(255) DEFAULT NULL,
  `tenant` varchar(255) DEFAULT NULL,
  `expiresAt` datetime(3) DEFAULT NULL,
  `diff` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`diff`)),
  PRIMARY KEY (`id`),
  KEY `RbacChange_userId_id_idx` (`userId`,`id`),
  KEY `RbacChange_tenant_id_idx` (`tenant`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `RbacChange` VALUES
(1,'2026-12-24 20:53:26.918',NULL,'assign','permission','*','root',NULL,NULL,NULL),
(2,'2026-12-24 20:53:26.942',NULL,'define','role','reader',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"posts:read\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(3,'2026-12-24 20:53:26.962',NULL,'define','group','staff',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"chat\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(4,'2026-12-24 20:53:27.012','root','define','role','﷐own:qa',NULL,'acme',NULL,'{\"added\":{\"permissions\":[\"bugs:file\"],\"inherits\":[\"reader\"]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(5,'2026-12-24 20:53:27.039',NULL,'define','role','﷐own:chef',NULL,'acme',NULL,'{\"added\":{\"permissions\":[\"menus:*\"],\"inherits\":[\"﷐own:qa\"]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(6,'2026-12-24 20:53:27.050',NULL,'define','role','﷐own:qa',NULL,'globex',NULL,'{\"added\":{\"permissions\":[\"labs:enter\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(7,'2026-12-24 20:53:27.065','root','assign','role','﷐own:chef','ann','acme','2999-01-01 00:00:00.123',NULL),
(8,'2026-12-24 20:53:27.083',NULL,'assign','denial','*:delete','ann','acme',NULL,NULL),
(9,'2026-12-24 20:53:27.113',NULL,'assign','role','﷐own:qa','ann','globex','2001-01-01 00:00:00.000',NULL),
(10,'2026-12-24 20:53:27.124',NULL,'assign','role','﷐own:qa','bob','globex',NULL,NULL),
(11,'2026-12-24 20:53:27.133',NULL,'assign','group','staff','bob','globex',NULL,NULL),
(12,'2026-12-24 20:53:27.141',NULL,'define','role','qa',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"specs:read\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(13,'2026-12-24 20:53:27.150',NULL,'assign','role','qa','cy',NULL,NULL,NULL),
(14,'2026-12-24 20:53:27.171',NULL,'define','role','﷐own:chef 😀',NULL,'acme',NULL,'{\"added\":{\"permissions\":[\"menus:*\"],\"inherits\":[\"﷐own:qa\"]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(15,'2026-12-24 20:53:27.171',NULL,'remove','role','﷐own:chef',NULL,'acme',NULL,'{\"added\":{\"permissions\":[],\"inherits\":[]},\"removed\":{\"permissions\":[\"menus:*\"],\"inherits\":[\"﷐own:qa\"]}}'),
(16,'2026-12-24 20:53:27.171',NULL,'revoke','role','﷐own:chef','ann','acme','2999-01-01 00:00:00.123',NULL),
(17,'2026-12-24 20:53:27.171',NULL,'assign','role','﷐own:chef 😀','ann','acme','2999-01-01 00:00:00.123',NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `RbacDefinition` (
  `kind` enum('role','permission','group','denial') NOT NULL,
  `name` varchar(255) NOT NULL,
  `permissions` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`permissions`)),
  `inherits` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`inherits`)),
  PRIMARY KEY (`kind`,`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `RbacDefinition` VALUES
('role','qa','[\"specs:read\"]','[]'),
('role','reader','[\"posts:read\"]','[]'),
('group','staff','[\"chat\"]','[]');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `RbacGrant` (
  `userId` varchar(255) NOT NULL,
  `kind` enum('role','permission','group','denial') NOT NULL,
  `name` varchar(255) NOT NULL,
  `tenant` varchar(255) NOT NULL DEFAULT '',
  `expiresAt` datetime(3) DEFAULT NULL,
  PRIMARY KEY (`userId`,`kind`,`name`,`tenant`),
  KEY `RbacGrant_kind_name_tenant_userId_idx` (`kind`,`name`,`tenant`,`userId`),
  KEY `RbacGrant_tenant_userId_idx` (`tenant`,`userId`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `RbacGrant` VALUES
('ann','role','﷐own:chef 😀','acme','2999-01-01 00:00:00.123'),
('ann','role','﷐own:qa','globex','2001-01-01 00:00:00.000'),
('ann','denial','*:delete','acme',NULL),
('bob','role','﷐own:qa','globex',NULL),
('bob','group','staff','globex',NULL),
('cy','role','qa','',NULL),
('root','permission','*','',NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `RbacLock` (
  `id` int(11) NOT NULL,
  `turns` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `RbacLock` VALUES
(1,14);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `RbacTenantRole` (
  `tenant` varchar(255) NOT NULL,
  `name` varchar(255) NOT NULL,
  `permissions` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`permissions`)),
  `inherits` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`inherits`)),
  PRIMARY KEY (`tenant`,`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `RbacTenantRole` VALUES
('acme','﷐own:chef 😀','[\"menus:*\"]','[\"﷐own:qa\"]'),
('acme','﷐own:qa','[\"bugs:file\"]','[\"reader\"]'),
('globex','﷐own:qa','[\"labs:enter\"]','[]');

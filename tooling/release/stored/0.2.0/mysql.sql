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
(1,'2026-12-24 20:53:22.590',NULL,'assign','permission','*','root',NULL,NULL,NULL),
(2,'2026-12-24 20:53:22.601',NULL,'define','role','reader',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"posts:read\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(3,'2026-12-24 20:53:22.611',NULL,'define','role','rédacteur 😀',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"drafts:*\"],\"inherits\":[\"reader\"]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(4,'2026-12-24 20:53:22.619',NULL,'define','group','staff',NULL,NULL,NULL,'{\"added\":{\"permissions\":[\"chat\"],\"inherits\":[]},\"removed\":{\"permissions\":[],\"inherits\":[]}}'),
(5,'2026-12-24 20:53:22.633','root','assign','role','rédacteur 😀','ann','acme','2999-01-01 00:00:00.123',NULL),
(6,'2026-12-24 20:53:22.654',NULL,'assign','denial','drafts:delete','ann',NULL,NULL,NULL),
(7,'2026-12-24 20:53:22.674',NULL,'assign','group','staff','bob',NULL,NULL,NULL),
(8,'2026-12-24 20:53:22.726',NULL,'assign','role','reader','bob',NULL,'2001-01-01 00:00:00.000',NULL);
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
('role','reader','[\"posts:read\"]','[]'),
('role','rédacteur 😀','[\"drafts:*\"]','[\"reader\"]'),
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
('ann','role','rédacteur 😀','acme','2999-01-01 00:00:00.123'),
('ann','denial','drafts:delete','',NULL),
('bob','role','reader','','2001-01-01 00:00:00.000'),
('bob','group','staff','',NULL),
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
(1,8);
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

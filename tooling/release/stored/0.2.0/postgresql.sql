CREATE TABLE "RbacDefinition" (
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "permissions" JSONB NOT NULL,
    "inherits" JSONB NOT NULL,
    CONSTRAINT "RbacDefinition_pkey" PRIMARY KEY ("kind", "name")
);

CREATE TABLE "RbacTenantRole" (
    "tenant" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "permissions" JSONB NOT NULL,
    "inherits" JSONB NOT NULL,
    CONSTRAINT "RbacTenantRole_pkey" PRIMARY KEY ("tenant", "name")
);

-- COLLATE "C" sorts user ids by code point, as every other store does.
CREATE TABLE "RbacGrant" (
    "userId" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "tenant" TEXT NOT NULL DEFAULT '',
    "expiresAt" TIMESTAMP(3),
    CONSTRAINT "RbacGrant_pkey" PRIMARY KEY ("userId", "kind", "name", "tenant")
);
CREATE INDEX "RbacGrant_kind_name_tenant_userId_idx" ON "RbacGrant"("kind", "name", "tenant", "userId");
CREATE INDEX "RbacGrant_tenant_userId_idx" ON "RbacGrant"("tenant", "userId");

CREATE TABLE "RbacChange" (
    "id" BIGINT NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "actorId" TEXT,
    "action" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "userId" TEXT,
    "tenant" TEXT,
    "expiresAt" TIMESTAMP(3),
    "diff" JSONB,
    CONSTRAINT "RbacChange_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "RbacChange_userId_id_idx" ON "RbacChange"("userId", "id");
CREATE INDEX "RbacChange_tenant_id_idx" ON "RbacChange"("tenant", "id");

CREATE TABLE "RbacLock" (
    "id" INTEGER NOT NULL,
    "turns" BIGINT NOT NULL,
    CONSTRAINT "RbacLock_pkey" PRIMARY KEY ("id")
);

INSERT INTO "RbacDefinition" SELECT * FROM json_populate_recordset(NULL::"RbacDefinition", '[{"kind":"role","name":"reader","permissions":["posts:read"],"inherits":[]}, 
 {"kind":"role","name":"rédacteur 😀","permissions":["drafts:*"],"inherits":["reader"]}, 
 {"kind":"group","name":"staff","permissions":["chat"],"inherits":[]}]');

INSERT INTO "RbacTenantRole" SELECT * FROM json_populate_recordset(NULL::"RbacTenantRole", null);

INSERT INTO "RbacGrant" SELECT * FROM json_populate_recordset(NULL::"RbacGrant", '[{"userId":"root","kind":"permission","name":"*","tenant":"","expiresAt":null}, 
 {"userId":"ann","kind":"role","name":"rédacteur 😀","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123"}, 
 {"userId":"ann","kind":"denial","name":"drafts:delete","tenant":"","expiresAt":null}, 
 {"userId":"bob","kind":"group","name":"staff","tenant":"","expiresAt":null}, 
 {"userId":"bob","kind":"role","name":"reader","tenant":"","expiresAt":"2001-01-01T00:00:00"}]');

INSERT INTO "RbacChange" SELECT * FROM json_populate_recordset(NULL::"RbacChange", '[{"id":1,"at":"2026-12-24T20:53:18.88","actorId":null,"action":"assign","kind":"permission","name":"*","userId":"root","tenant":null,"expiresAt":null,"diff":null}, 
 {"id":2,"at":"2026-12-24T20:53:18.917","actorId":null,"action":"define","kind":"role","name":"reader","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["posts:read"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":3,"at":"2026-12-24T20:53:18.961","actorId":null,"action":"define","kind":"role","name":"rédacteur 😀","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": ["reader"], "permissions": ["drafts:*"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":4,"at":"2026-12-24T20:53:18.998","actorId":null,"action":"define","kind":"group","name":"staff","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["chat"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":5,"at":"2026-12-24T20:53:19.09","actorId":"root","action":"assign","kind":"role","name":"rédacteur 😀","userId":"ann","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123","diff":null}, 
 {"id":6,"at":"2026-12-24T20:53:19.125","actorId":null,"action":"assign","kind":"denial","name":"drafts:delete","userId":"ann","tenant":null,"expiresAt":null,"diff":null}, 
 {"id":7,"at":"2026-12-24T20:53:19.157","actorId":null,"action":"assign","kind":"group","name":"staff","userId":"bob","tenant":null,"expiresAt":null,"diff":null}, 
 {"id":8,"at":"2026-12-24T20:53:19.194","actorId":null,"action":"assign","kind":"role","name":"reader","userId":"bob","tenant":null,"expiresAt":"2001-01-01T00:00:00","diff":null}]');

INSERT INTO "RbacLock" SELECT * FROM json_populate_recordset(NULL::"RbacLock", '[{"id":1,"turns":8}]');

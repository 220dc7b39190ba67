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
 {"kind":"group","name":"staff","permissions":["chat"],"inherits":[]}, 
 {"kind":"role","name":"qa","permissions":["specs:read"],"inherits":[]}]');

INSERT INTO "RbacTenantRole" SELECT * FROM json_populate_recordset(NULL::"RbacTenantRole", '[{"tenant":"acme","name":"﷐own:qa","permissions":["bugs:file"],"inherits":["reader"]}, 
 {"tenant":"globex","name":"﷐own:qa","permissions":["labs:enter"],"inherits":[]}, 
 {"tenant":"acme","name":"﷐own:chef 😀","permissions":["menus:*"],"inherits":["﷐own:qa"]}]');

INSERT INTO "RbacGrant" SELECT * FROM json_populate_recordset(NULL::"RbacGrant", '[{"userId":"root","kind":"permission","name":"*","tenant":"","expiresAt":null}, 
 {"userId":"ann","kind":"denial","name":"*:delete","tenant":"acme","expiresAt":null}, 
 {"userId":"ann","kind":"role","name":"﷐own:qa","tenant":"globex","expiresAt":"2001-01-01T00:00:00"}, 
 {"userId":"bob","kind":"role","name":"﷐own:qa","tenant":"globex","expiresAt":null}, 
 {"userId":"bob","kind":"group","name":"staff","tenant":"globex","expiresAt":null}, 
 {"userId":"cy","kind":"role","name":"qa","tenant":"","expiresAt":null}, 
 {"userId":"ann","kind":"role","name":"﷐own:chef 😀","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123"}]');

INSERT INTO "RbacChange" SELECT * FROM json_populate_recordset(NULL::"RbacChange", '[{"id":1,"at":"2026-12-24T20:53:24.257","actorId":null,"action":"assign","kind":"permission","name":"*","userId":"root","tenant":null,"expiresAt":null,"diff":null}, 
 {"id":2,"at":"2026-12-24T20:53:24.265","actorId":null,"action":"define","kind":"role","name":"reader","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["posts:read"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":3,"at":"2026-12-24T20:53:24.272","actorId":null,"action":"define","kind":"group","name":"staff","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["chat"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":4,"at":"2026-12-24T20:53:24.287","actorId":"root","action":"define","kind":"role","name":"﷐own:qa","userId":null,"tenant":"acme","expiresAt":null,"diff":{"added": {"inherits": ["reader"], "permissions": ["bugs:file"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":5,"at":"2026-12-24T20:53:24.307","actorId":null,"action":"define","kind":"role","name":"﷐own:chef","userId":null,"tenant":"acme","expiresAt":null,"diff":{"added": {"inherits": ["﷐own:qa"], "permissions": ["menus:*"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":6,"at":"2026-12-24T20:53:24.316","actorId":null,"action":"define","kind":"role","name":"﷐own:qa","userId":null,"tenant":"globex","expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["labs:enter"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":7,"at":"2026-12-24T20:53:24.346","actorId":"root","action":"assign","kind":"role","name":"﷐own:chef","userId":"ann","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123","diff":null}, 
 {"id":8,"at":"2026-12-24T20:53:24.39","actorId":null,"action":"assign","kind":"denial","name":"*:delete","userId":"ann","tenant":"acme","expiresAt":null,"diff":null}, 
 {"id":9,"at":"2026-12-24T20:53:24.411","actorId":null,"action":"assign","kind":"role","name":"﷐own:qa","userId":"ann","tenant":"globex","expiresAt":"2001-01-01T00:00:00","diff":null}, 
 {"id":10,"at":"2026-12-24T20:53:24.424","actorId":null,"action":"assign","kind":"role","name":"﷐own:qa","userId":"bob","tenant":"globex","expiresAt":null,"diff":null}, 
 {"id":11,"at":"2026-12-24T20:53:24.438","actorId":null,"action":"assign","kind":"group","name":"staff","userId":"bob","tenant":"globex","expiresAt":null,"diff":null}, 
 {"id":12,"at":"2026-12-24T20:53:24.443","actorId":null,"action":"define","kind":"role","name":"qa","userId":null,"tenant":null,"expiresAt":null,"diff":{"added": {"inherits": [], "permissions": ["specs:read"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":13,"at":"2026-12-24T20:53:24.45","actorId":null,"action":"assign","kind":"role","name":"qa","userId":"cy","tenant":null,"expiresAt":null,"diff":null}, 
 {"id":14,"at":"2026-12-24T20:53:24.464","actorId":null,"action":"define","kind":"role","name":"﷐own:chef 😀","userId":null,"tenant":"acme","expiresAt":null,"diff":{"added": {"inherits": ["﷐own:qa"], "permissions": ["menus:*"]}, "removed": {"inherits": [], "permissions": []}}}, 
 {"id":15,"at":"2026-12-24T20:53:24.464","actorId":null,"action":"remove","kind":"role","name":"﷐own:chef","userId":null,"tenant":"acme","expiresAt":null,"diff":{"added": {"inherits": [], "permissions": []}, "removed": {"inherits": ["﷐own:qa"], "permissions": ["menus:*"]}}}, 
 {"id":16,"at":"2026-12-24T20:53:24.464","actorId":null,"action":"revoke","kind":"role","name":"﷐own:chef","userId":"ann","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123","diff":null}, 
 {"id":17,"at":"2026-12-24T20:53:24.464","actorId":null,"action":"assign","kind":"role","name":"﷐own:chef 😀","userId":"ann","tenant":"acme","expiresAt":"2999-01-01T00:00:00.123","diff":null}]');

INSERT INTO "RbacLock" SELECT * FROM json_populate_recordset(NULL::"RbacLock", '[{"id":1,"turns":14}]');

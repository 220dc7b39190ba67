# This file sets the folder apart from the repository's workspace.
ignoreScripts: true

# Prisma and ZenStack generate into node_modules, and look for each other there.
nodeLinker: hoisted

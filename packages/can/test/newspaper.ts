/** Runs in Node and, as text, in the browser. */
export function defineNewspaper(dmv) {
  for (const name of ['author', 'moderator', 'admin']) dmv.role(name)
  dmv.noun('article', (article) => {
    article.verb('approve')
    article.authorize('admin', '*')
    article.authorize('moderator', ['approve', 'read'])
    article.authorize('author', ['create', 'update'])
  })
}

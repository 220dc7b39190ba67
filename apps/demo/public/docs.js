/* global SwaggerUIBundle */
const reference = SwaggerUIBundle({
  url: '/openapi.json',
  dom_id: '#reference',
  tryItOutEnabled: true,
  // Its badge would send the document's address to an outside service.
  validatorUrl: null,
  responseInterceptor(response) {
    const token = /\/auth\/(login|register)$/.test(response.url) && response.body?.token
    if (token) reference.preauthorizeApiKey('bearer', token)
    return response
  },
})

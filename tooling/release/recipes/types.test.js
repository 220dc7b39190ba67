const path = require('node:path')
const { typeErrors } = require('@x/test-kit')
const { blocksOf } = require('./page')

// examples.test.js compiles each block alone, against the stand-ins in context.d.ts.
test("the blocks of a page compile together, against each other's real types", () => {
  const joined = (blocks) => ['/// <reference path="context.d.ts" />', ...blocks].join('\n')
  const files = Object.fromEntries(
    ['mongodb', 'api-keys', 'delete-a-user'].map((page) => [`${page}.mts`, joined(blocksOf(page, 'ts'))]),
  )
  const button = (language) => blocksOf('hide-a-button', language)
  const [, vueScript] = /<script.*>([^]*)<\/script>/.exec(button('vue')[0])
  files['react.tsx'] = joined([...button('ts'), ...button('tsx')])
  files['vue.mts'] = joined([...button('ts'), "import { defineEmits, defineProps } from 'vue'", vueScript])

  const errors = typeErrors(path.join(__dirname, '..', 'examples'), files)
  // The compiler checks JSX without its flag too, and then only asks for the flag.
  expect(errors.filter((error) => !error.includes("'--jsx'"))).toEqual([])
})

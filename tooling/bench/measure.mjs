import assert from 'node:assert/strict'

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const figure = (number) => Number(number.toPrecision(3)).toLocaleString('en')

export function duration(ns) {
  const [size, unit] = [
    [1e9, 's'],
    [1e6, 'ms'],
    [1e3, 'µs'],
  ].find(([least]) => ns >= least) ?? [1, 'ns']
  return `${figure(ns / size)} ${unit}`
}

export function report(title, rows) {
  console.log(`\n${title}`)
  for (const [name, ...cells] of rows)
    console.log(`  ${name.padEnd(44)}${cells.map((cell) => cell.padStart(14)).join('')}`)
}

export const ratio = (number) => `${figure(number)}×`

export async function nanoseconds(work) {
  const start = process.hrtime.bigint()
  await work()
  return Number(process.hrtime.bigint() - start)
}

export function heapUsed() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Each contender gets a loop of its own, so that what the compiler learns of one does not slow the next. */
function loopFor({ name, ask, awaits }) {
  const body = `let yes = 0
    for (let i = 0; i < questions.length; i++) if (${awaits ? 'await ' : ''}ask(questions[i]) === true) yes++
    return yes // ${name}`
  const loop = new (awaits ? (async () => {}).constructor : Function)('ask', 'questions', body)
  return (questions) => loop(ask, questions)
}

/**
 * Checks every answer of every contender, then times them in turns, and prints each median with its ratio to the
 * first. A contender is `{ name, ask, awaits?, limit? }`, where `limit` gives a slow one fewer questions.
 */
export async function compare(title, contenders, questions, quick) {
  const entries = contenders.map((each) => ({
    ...each,
    own: questions.slice(0, each.limit),
    loop: loopFor(each),
    times: [],
  }))
  for (const { name, ask, own } of entries) {
    for (const [index, question] of own.entries())
      assert.equal(
        await ask(question),
        question.expected,
        `${name} is wrong on question ${index} of "${title}"`,
      )
  }
  const [warmUps, rounds] = quick ? [0, 1] : [2, 9]
  for (let round = -warmUps; round < rounds; round++) {
    for (const { loop, own, times } of entries) {
      const took = await nanoseconds(() => loop(own))
      if (round >= 0) times.push(took / own.length)
    }
  }
  const medians = entries.map(({ times }) => median(times))
  report(
    title,
    entries.map(({ name }, index) => [name, duration(medians[index]), ratio(medians[index] / medians[0])]),
  )
}

/** Whether a middleware lets the request through. `next` may come at once or later. */
export function passes(middleware, req) {
  return new Promise((resolve) => {
    const res = { setHeader() {}, status() {}, json: () => resolve(false) }
    middleware(req, res, (error) => resolve(!error))
  })
}

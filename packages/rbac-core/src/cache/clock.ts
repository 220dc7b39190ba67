export type Clock = () => number

/**
 * Milliseconds for measuring age. A wall clock can be set back, and a monotonic one stands still while
 * the machine is suspended; either would keep old data looking fresh. This one follows whichever is ahead.
 */
export function ageClock(): Clock {
  let offset = -Infinity
  return () => {
    const wall = Date.now()
    const monotonic = performance.now()
    if (wall - monotonic > offset) offset = wall - monotonic
    return monotonic + offset
  }
}

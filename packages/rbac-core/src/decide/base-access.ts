import { refuseExtra } from '../input/extra-argument'
import { readAskedNames } from '../input/names'

/** The questions about several names, which follow from `can`. */
export abstract class BaseAccess {
  abstract can(name: string): boolean

  canAny(names: readonly string[], extra?: unknown, mapped?: unknown): boolean {
    refuseExtra(extra, mapped)
    return readAskedNames(names).some((name) => this.can(name))
  }

  canAll(names: readonly string[], extra?: unknown, mapped?: unknown): boolean {
    refuseExtra(extra, mapped)
    return readAskedNames(names).every((name) => this.can(name))
  }
}

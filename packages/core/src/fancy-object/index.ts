export { addIf, multiKey } from './entries'
export { access, fancyObject, otherwise, type FancyObject } from './fancy-object'

export { legacyAdapter, type LegacyLayout, type LegacyReads, type LegacyWrite } from './legacy-adapter'

// The entry of the browser script: the global `dmv`, and its module where AngularJS has been loaded.
import './angularjs'
import * as dmv from './index'

Object.assign(globalThis, { dmv })

import { type Framework, wordsIn } from '../framework.js';
import { onContainerCall } from './container.js';
import { isDeclarationOfModel, onModelCall, onModelProperty, otherNamesOfModelMethod } from './eloquent.js';
import { entryMethodsOf, holdsBack, onDispatchCall } from './entry-points.js';
import { onRequestCall } from './requests.js';
import { readRoutes } from './route-files.js';

export const laravel: Framework = {
  testBases: ['Illuminate\\', 'Laravel\\', 'Orchestra\\Testbench\\', 'LaravelZero\\'],
  inheritedMethods: wordsIn(`
    all append attach boot booted call casts create createmany decrement delete destroy detach dispatch dispatchsync
    exists factory fails fill find findorfail first firstorcreate firstorfail forcedelete forcefill fresh get
    getattribute getkey getroutekey getroutekeyname increment insert load make messages newquery notify paginate passes
    push query refresh replicate resolveroutebinding restore save saveorfail savequietly setattribute sync toarray tojson
    toresponse touch trashed update updateorcreate updatequietly upsert validate validated where with`),
  onCall: (call, reading) =>
    onRequestCall(call, reading) ??
    onModelCall(call, reading) ??
    onContainerCall(call, reading) ??
    onDispatchCall(call, reading),
  onProperty: onModelProperty,
  entryMethodsOf,
  holdsBack,
  routesOf: (code) => code.once(readRoutes),
  otherNamesOf: otherNamesOfModelMethod,
  needsNoLink: isDeclarationOfModel,
  runsForParameter: ({ key, container }, code) =>
    (key === 'rules' || key === 'authorize') &&
    code.ancestorsOf(container).includes('Illuminate\\Foundation\\Http\\FormRequest'),
};

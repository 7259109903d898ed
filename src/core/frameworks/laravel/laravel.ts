import { type Framework, wordsIn } from '../framework.js';
import { readTemplate, triggersOfTemplate, viewsIn } from './blade.js';
import { classBehind, onContainerCall } from './container.js';
import { isDeclarationOfModel, onModelCall, otherNamesOfModelMethod } from './eloquent.js';
import { entryMethodsOf, holdsBack, onDispatchCall } from './entry-points.js';
import { signalsIn, triggersOf } from './hooks.js';
import { onRequestCall, REQUEST_WORDS } from './requests.js';
import { readRoutes } from './route-files.js';
import { registersClasses } from './wiring.js';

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
  classBehind,
  entryMethodsOf,
  holdsBack,
  routesOf: (code) => code.once(readRoutes),
  otherNamesOf: otherNamesOfModelMethod,
  needsNoLink: isDeclarationOfModel,
  declaresRoutes: /(?:^|\/)routes?[/.]|(?:^|\/)bootstrap\/app\.php$|Route\w*Provider\.php$/i,
  commonWords: ['controller', 'blade'],
  requestWords: REQUEST_WORDS,
  triggersOf,
  triggersOfTemplate,
  signalsIn: (text, code) => [...viewsIn(text, code), ...signalsIn(text, code)],
  readTemplate,
  onlyRegisters: registersClasses,
  startsApplication: (container, code) =>
    code.hasAncestor(container, /^(?:Illuminate|Laravel|Orchestra)\\.*TestCase$/),
};

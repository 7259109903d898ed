// Methods that classes commonly inherit from Eloquent, Livewire, Symfony, Doctrine or PHP itself. Without
// vendor/, a link to one looks like a link to a method that was renamed.
import { type Bytes, foldCase } from '../bytes.js';

const NAMES = new Set(
  `all append attach boot booted call casts count create createmany decrement delete destroy detach dispatch dispatchsync
  execute exists factory fails fill find findall findby findoneby findorfail first firstorcreate firstorfail forcedelete
  forcefill fresh get getattribute getcode getkey getmessage getroutekey getroutekeyname increment insert jsonserialize
  load make messages newquery notify offsetget paginate passes push query redirect refresh replicate reset
  resolveroutebinding restore run save saveorfail savequietly setattribute sync toarray tojson toresponse touch
  trashed update updateorcreate updatequietly upsert validate validated where with`.split(/\s+/),
);

export const isFrameworkMethod = (name: Bytes): boolean => NAMES.has(foldCase(name));

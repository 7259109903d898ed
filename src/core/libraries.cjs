// Libraries that many runs never need. Loading them takes a tenth of a quick run, and only `require` can wait.
module.exports = {
  phpParser: () => require('php-parser'),
  jsoncParser: () => require('jsonc-parser'),
  xmlParser: () => require('@rgrove/parse-xml'),
  xmlStream: () => require('sax'),
  yaml: () => require('yaml'),
  crypto: () => require('node:crypto'),
};

// Loading php-parser takes a tenth of a quick run, and many runs never need it. Only `require` can wait.
module.exports = () => require('php-parser');

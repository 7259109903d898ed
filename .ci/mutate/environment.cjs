const { TestEnvironment } = require('jest-environment-node');

/** Skips the rest of a file once a test has failed. Jest's own `bail` stops only between files. */
module.exports = class extends TestEnvironment {
  #hasFailed = false;

  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.#hasFailed = true;
    if (name === 'test_start' && this.#hasFailed) test.mode = 'skip';
  }
};

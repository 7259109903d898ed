const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  #hasFailed = false;

  /** The source would read this as it loads, but the action's tests have replaced `process.env` by then. */
  async setup() {
    await super.setup();
    (this.global.__stryker__ ??= {}).activeMutant = process.env.__STRYKER_ACTIVE_MUTANT__;
  }

  /** Skips the rest of a file once a test has failed. Jest's own `bail` stops only between files. */
  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.#hasFailed = true;
    if (name === 'test_start' && this.#hasFailed) test.mode = 'skip';
  }
};

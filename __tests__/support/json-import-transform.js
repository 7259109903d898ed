// @actions/workflow-parser imports its schemas without the attribute that Node demands, and Jest warns of that.
export default {
  process: (source) => ({
    code: source.replace(/^(import \w+ from "[^"]+\.json");/gm, '$1 with { type: "json" };'),
  }),
};

import { refuseUnless } from './refusal.js';

export function checkRoutes({ checks, repository }) {
  const view = ({ annotations, ...run }) => ({ ...run, output: { annotations_count: annotations.length } });

  function apply(run, { output: { title, summary, annotations = [] }, ...fields }) {
    refuseUnless(title && summary, 'title and summary are required');
    refuseUnless(Buffer.byteLength(summary) <= 65_535, 'summary exceeds a maximum bytesize of 65535');
    refuseUnless(title.length <= 255, 'title is too long');
    refuseUnless(annotations.length <= 50, 'No more than 50 annotations are allowed');
    for (const annotation of annotations) {
      refuseUnless(
        ['notice', 'warning', 'failure'].includes(annotation.annotation_level),
        'invalid annotation_level',
      );
      refuseUnless(
        annotation.start_line === annotation.end_line || !annotation.start_column,
        'columns need one line',
      );
      refuseUnless(
        annotation.title.length <= 255 && Buffer.byteLength(annotation.message) <= 65_536,
        'annotation too long',
      );
    }
    return Object.assign(run, fields, { title, summary, annotations: [...run.annotations, ...annotations] });
  }

  return {
    'checks POST /check-runs': (_, body, account) => {
      refuseUnless(account.kind !== 'pat', 'You must authenticate via a GitHub App.', 403);
      refuseUnless(repository.objects.commit(body.head_sha), 'No commit found for SHA');
      checks.push(apply({ id: checks.length + 1, annotations: [] }, body));
      return view(checks.at(-1));
    },
    'checks PATCH /check-runs/(\\d+)': ([id], body) => view(apply(checks[id - 1], body)),
    'checks GET /check-runs/(\\d+)': ([id]) => view(checks[id - 1]),
    'checks GET /commits/(\\w+)/check-runs': ([sha], { check_name: name }) => ({
      check_runs: checks.filter((run) => run.head_sha === sha && run.name === name).map(view),
    }),
  };
}

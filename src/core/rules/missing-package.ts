import { say } from '../message.js';
import type { Marker } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import { INSTALL_FOR_PEST, lacksPestPackage, PEST_PACKAGE } from '../project/packages.js';
import type { Rule } from './rule.js';

export const missingPackage: Rule = {
  name: 'missing-package',
  level: 'notice',
  summary:
    'A Pest test calls links() or linksAndCovers(), and the project lacks the package that defines them.',
  check({ analysis, references, placeholders }) {
    const { project } = analysis.graph;
    const isAffected = (marker: Marker, { container }: Endpoint) =>
      marker.form === 'call' && lacksPestPackage(project, container.source.path);
    const link = references.find(({ marker, from }) => isAffected(marker, from));
    const first = link
      ? { marker: link.marker, endpoint: link.from }
      : placeholders.flatMap(({ uses }) => uses).find(({ marker, endpoint }) => isAffected(marker, endpoint));
    if (!first) return [];
    // One finding is enough, as one command cures them all.
    return [
      {
        source: first.endpoint.container.source,
        at: first.marker.at,
        endpoint: first.endpoint,
        subject: PEST_PACKAGE,
        message: say`Pest fails every test with a call like this one, because the project does not require ${PEST_PACKAGE}.`,
        next: say`Run ${INSTALL_FOR_PEST}. It needs PHP 8.3 or later.`,
      },
    ];
  },
};

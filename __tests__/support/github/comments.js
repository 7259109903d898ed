import { refuseUnless } from './refusal.js';

/** Whoever may write can edit or delete anybody's comment. */
export function commentRoutes({ comments }) {
  let lastId = 1000;
  const view = ({ id, author, body }) => ({ id, body, user: author && { login: author } });
  const checked = (body) => {
    refuseUnless(body && body.length <= 65_536, 'Body is too long (maximum is 65536 characters)');
    return body;
  };
  const indexOf = (id) => {
    const index = comments.findIndex((comment) => comment.id === Number(id));
    refuseUnless(index >= 0, 'Not Found', 404);
    return index;
  };

  return {
    'pull-requests GET /issues/(\\d+)/comments': ([number]) =>
      comments.filter(({ pull }) => pull === Number(number)).map(view),
    'pull-requests POST /issues/(\\d+)/comments': ([number], { body }, { author }) => {
      comments.push({ id: ++lastId, pull: Number(number), author, body: checked(body) });
      return view(comments.at(-1));
    },
    'pull-requests PATCH /issues/comments/(\\d+)': ([id], { body }) =>
      view(Object.assign(comments[indexOf(id)], { body: checked(body) })),
    'pull-requests DELETE /issues/comments/(\\d+)': ([id]) => void comments.splice(indexOf(id), 1),
    'any POST /graphql': (_, { query }, { author }) => {
      refuseUnless(query === '{ viewer { login } }', 'The stand-in knows no other query');
      return { data: { viewer: { login: author } } };
    },
  };
}

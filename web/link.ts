// An answer's id goes in the fragment, which reaches no server's log: #layout=ID or #plan=ID.
import { type Answer, type Question, questionOf } from './api/types.ts';

export type Link = { question: Question; id: string };

export const linkOf = (answer: Pick<Answer, '__typename' | 'id'>): Link => ({
  question: questionOf(answer),
  id: answer.id,
});

export const addressOf = ({ question, id }: Link): string =>
  new URL(`#${new URLSearchParams({ [question]: id })}`, location.href).href;

export function currentLink(): Link | null {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const question = fragment.has('plan') ? 'plan' : 'layout';
  const id = fragment.get(question);
  return id ? { question, id } : null;
}

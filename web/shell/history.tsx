import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { askForKey, messageOf } from '../api/client.ts';
import { currentKey } from '../api/key.ts';
import { listAnswers } from '../api/operations.ts';
import type { Question, Summary, SummaryPage } from '../api/types.ts';
import { isExample } from '../form/example.ts';
import { addressOf, linkOf } from '../link.ts';
import { formatFill, headline } from '../wording.ts';
import { Dialog } from './dialog.tsx';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Entry(props: { answer: Summary; isShown: boolean; onOpen(): void }): VNode {
  const { answer } = props;
  return (
    <li>
      <a href={addressOf(linkOf(answer))} aria-current={props.isShown} onClick={props.onOpen}>
        <strong>{answer.name ?? 'Untitled'}</strong>
        <span>{headline(answer)}</span>
        <time class="hint" dateTime={answer.createdAt}>
          {DATE.format(new Date(answer.createdAt))}
        </time>
        <span class="hint">
          {formatFill(answer.fill)} used{answer.status === 'OPTIMAL' && ', proven'}
        </span>
      </a>
    </li>
  );
}

/** What has been read of the service's list for one question. */
type List = { question: Question; answers: Summary[]; pageInfo?: SummaryPage['pageInfo'] };

async function withNextPage(list: List): Promise<List> {
  if (list.pageInfo?.hasNextPage === false) return list;
  const { edges, pageInfo } = await listAnswers(list.question, list.pageInfo?.endCursor ?? null);
  return { ...list, answers: [...list.answers, ...edges.map(({ node }) => node)], pageInfo };
}

/** Newest first, and only as far back as both lists have been read. */
function merged(lists: List[]): Summary[] {
  const ends = lists.map(
    ({ answers, pageInfo }) => (pageInfo?.hasNextPage && answers.at(-1)?.createdAt) || '',
  );
  return lists
    .flatMap(({ answers }) => answers)
    .filter((answer) => !isExample(answer) && ends.every((end) => answer.createdAt >= end))
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
}

export function History({ shownId, onClose }: { shownId: string | undefined; onClose(): void }): VNode {
  const [lists, setLists] = useState<List[]>([
    { question: 'plan', answers: [] },
    { question: 'layout', answers: [] },
  ]);
  const [isLoading, setLoading] = useState(true);
  const [error, setError] = useState('');
  const answers = merged(lists);

  async function loadMore(): Promise<void> {
    setLoading(true);
    setError('');
    try {
      setLists(await Promise.all(lists.map(withNextPage)));
    } catch (failure) {
      setError(messageOf(failure));
    }
    setLoading(false);
  }

  useEffect(() => void loadMore(), []);

  return (
    <Dialog title="History" onClose={onClose}>
      <ul class="history">
        {answers.map((answer) => (
          <Entry key={answer.id} answer={answer} isShown={answer.id === shownId} onOpen={onClose} />
        ))}
      </ul>
      {isLoading && <p class="hint">Loading…</p>}
      {lists[0].pageInfo && !answers.length && (
        <p class="hint">
          Nothing yet.{' '}
          {currentKey() === null && (
            <>
              A service that is open to the public lists none without a key: keep each job's link, or{' '}
              <button
                type="button"
                class="link"
                onClick={async () => (await askForKey()) && location.reload()}
              >
                enter a key
              </button>
            </>
          )}
        </p>
      )}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {lists.some(({ pageInfo }) => pageInfo?.hasNextPage) && (
        <button type="button" onClick={() => isLoading || loadMore()}>
          Show older
        </button>
      )}
    </Dialog>
  );
}

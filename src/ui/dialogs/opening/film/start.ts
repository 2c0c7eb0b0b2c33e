import { phrase, t } from '../../../../core/language/translate';
import { openKey } from '../../../state/held';
import { attempt } from '../../../state/notices';
import { useProject } from '../../../state/project';
import type { Command } from '../../../widgets/commands/command';
import type { FilmJob } from './read';

/** Reads film and finds positions in the background. With no frames, it only does the latter. */
export const startFilm = (job: FilmJob, owner = openKey()): void =>
  attempt(t('The film could not be read.'), async () =>
    (await import('./read')).readFilm(owner, job),
  );

const unread = (): string[] =>
  useProject
    .getState()
    .project.frames.flatMap(({ id, image, film, simulated }) =>
      image && !film?.check && !simulated ? id : [],
    );

export const READ_FILM: Command = {
  label: phrase('Read the film'),
  enabled: () => unread().length > 0,
  run: () => startFilm({ frameIds: unread(), isAsked: true }),
};

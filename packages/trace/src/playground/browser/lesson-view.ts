import { byId, html } from '../../viewer/browser/common/dom.js';
import { COURSE, changedNameOf, type Lesson, lessonOf, titleOf } from '../course.js';
import { PLAY_LIMITS } from '../program.js';
import { hashOf } from './address.js';

type Content = (string | HTMLElement)[];

const withCode = (text: string): Content =>
  text.split('`').map((part, index) => (index % 2 === 0 ? part : html('code', {}, part)));

const paragraph = (lead: string, ...content: Content): HTMLElement =>
  html('p', {}, html('b', {}, `${lead} `), ...content);

const linkTo = (name: string, step: number, text: string): HTMLElement =>
  html('a', { href: hashOf({ name, text: undefined, switches: {}, step }) }, text);

function openingOf(lesson: Lesson, isChanged: boolean): Content {
  return [
    html('h2', {}, html('small', {}, `Lesson ${COURSE.indexOf(lesson) + 1} of ${COURSE.length}`), lesson.question),
    paragraph('What to watch.', ...withCode(isChanged ? lesson.change.outcome : lesson.watch)),
    html(
      'nav',
      { 'aria-label': 'Lesson' },
      html('a', { href: '#', 'data-position': 1 }, 'Start'),
      'Then press → or ▶ for each step.',
    ),
  ];
}

function suggestionOf({ change: { from, to } }: Lesson): Content {
  if (to === '') return withCode(`Delete the line \`${from}\``);
  const isAddition = to.startsWith(from);
  if (!isAddition && !to.endsWith(from)) return withCode(`Change \`${from}\` to \`${to}\`.`);
  return withCode(`Add \`${to.replace(from, '').trim()}\` ${isAddition ? 'after' : 'before'} \`${from}\``);
}

function closeOf(lesson: Lesson, isChanged: boolean, isEdited: boolean): Content {
  const next = COURSE[COURSE.indexOf(lesson) + 1];
  // What a lesson says of its program may be false of the reader's own version.
  const account = isEdited
    ? [paragraph('This is your own version.', 'Press Home to watch it from the start.')]
    : isChanged
      ? [paragraph('With the change.', ...withCode(lesson.change.outcome))]
      : [paragraph('What happened.', ...withCode(lesson.happened))];
  return [
    ...account,
    ...(isChanged ? [] : [paragraph('Try this.', ...suggestionOf(lesson))]),
    html(
      'nav',
      { 'aria-label': 'Lesson' },
      isChanged
        ? linkTo(lesson.name, 0, 'Back to the lesson')
        : linkTo(changedNameOf(lesson), PLAY_LIMITS.steps, 'Run with this change'),
      next ? linkTo(next.name, 0, `Next: ${titleOf(next)}`) : 'This is the end of the course.',
    ),
  ];
}

/** The words around a lesson's steps. Styles show the opening at the first step, and the close at the last. */
export class LessonView {
  private readonly element = html('section', { id: 'lesson', 'aria-label': 'Lesson', tabindex: 0 });

  constructor() {
    byId('story').prepend(this.element);
  }

  draw(example: string, isEdited: boolean): void {
    const lesson = lessonOf(example);
    this.element.hidden = lesson === undefined;
    if (lesson === undefined) return;
    const isChanged = example !== lesson.name;
    this.element.replaceChildren(
      html('div', { class: 'opening' }, ...openingOf(lesson, isChanged)),
      html('div', { class: 'close' }, ...closeOf(lesson, isChanged, isEdited)),
    );
  }
}

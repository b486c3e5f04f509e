// What every page must be: readable, and open to all.
import axe from 'axe-core';

export const SIZES = {
  laptop: { width: 1024, height: 700 },
  desktop: { width: 1920, height: 1080 },
  phone: { width: 390, height: 720 },
};

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

export async function seriousFaultsOf(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** The visible text that is under 11 px, off the page, or on top of other text. */
export const unreadableIn = (page) =>
  page.evaluate(() => {
    const pieces = [];
    const faults = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const parent = node.parentElement;
      const range = document.createRange();
      range.selectNode(node);
      const size = Number.parseFloat(getComputedStyle(parent).fontSize) * (parent.getScreenCTM?.()?.a ?? 1);
      for (let { left, right, top, bottom } of node.data.trim() === '' ||
      !parent.checkVisibility({ visibilityProperty: true })
        ? []
        : // A range knows nothing of `textLength`, which squeezes the text of a picture.
          (parent.hasAttribute('textLength') ? parent : range).getClientRects()) {
        for (let box = parent; box; box = box.parentElement) {
          if (getComputedStyle(box).overflow === 'visible') continue;
          const clip = box.getBoundingClientRect();
          [left, right, top, bottom] = [
            Math.max(left, clip.left),
            Math.min(right, clip.right),
            Math.max(top, clip.top),
            Math.min(bottom, clip.bottom),
          ];
        }
        if (right - left < 2 || bottom - top < 2) continue;
        if (size < 10.99 || right > innerWidth || bottom > innerHeight) faults.push(`${node.data} at ${size} px`);
        const overlap = (other) =>
          other.node !== node &&
          Math.min(right, other.right) - Math.max(left, other.left) > 2 &&
          Math.min(bottom, other.bottom) - Math.max(top, other.top) > 3;
        faults.push(...pieces.filter(overlap).map(({ text }) => `${node.data} over ${text}`));
        pieces.push({ left, right, top, bottom, node, text: node.data });
      }
    }
    return faults;
  });

// Measures the view as it is rendered. `view` is a page, or the frame of the preview.
/* global document, getComputedStyle, NodeFilter, OffscreenCanvas */

/** The size in pixels of the smallest text in sight, with any scaling of the elements around it. */
export function smallestText(view) {
  return view.locator('body').evaluate(body => {
    const sizes = [];
    for (const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
      const element = texts.currentNode.parentElement;
      if (texts.currentNode.data.trim() && element.checkVisibility() && element.offsetHeight > 0) {
        sizes.push((parseFloat(getComputedStyle(element).fontSize) * Math.ceil(element.getBoundingClientRect().height)) / element.offsetHeight);
      }
    }

    return Math.min(...sizes);
  });
}

/** The lowest contrast, by WCAG's formula, between any text in sight and what is painted behind it. */
export function lowestContrast(view) {
  return view.locator('body').evaluate(body => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const luminanceAfter = colour => {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
      const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(byte => (byte < 11 ? byte / 3294 : ((byte + 14) / 269) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    const layersOf = element => (element ? [...layersOf(element.parentElement), getComputedStyle(element).backgroundColor] : []);
    const contrasts = [];
    for (const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
      const element = texts.currentNode.parentElement;
      if (texts.currentNode.data.trim() && element.checkVisibility()) {
        const behind = layersOf(element).map(luminanceAfter).at(-1);
        const text = luminanceAfter(getComputedStyle(element).color);
        contrasts.push(Math.max(text / behind, behind / text));
      }
    }

    return Math.min(...contrasts);
  });
}

/** The boxes of the elements in sight that match a selector. */
export function boxesOf(view, selector) {
  return view.locator(selector).evaluateAll(all => all.filter(one => one.checkVisibility()).map(one => one.getBoundingClientRect().toJSON()));
}

/** The distance in pixels from the first station to the last. */
export async function spanOf(view) {
  const stations = await boxesOf(view, '.station');
  return Math.hypot(stations[0].x - stations.at(-1).x, stations[0].y - stations.at(-1).y);
}

/** The name of the station on which each train stands, once none is moving. */
export function stationsOfTrains(view) {
  return view.locator('.map').evaluate(async map => {
    await Promise.all(document.getAnimations().map(animation => animation.finished));
    const middleOf = element => (({ x, y, width, height }) => [x + width / 2, y + height / 2])(element.getBoundingClientRect());
    const distance = (one, other) => Math.hypot(middleOf(one)[0] - middleOf(other)[0], middleOf(one)[1] - middleOf(other)[1]);
    const stations = [...map.querySelectorAll('.station')];
    return [...map.querySelectorAll('.train')].map(train => stations.toSorted((one, other) => distance(one, train) - distance(other, train))[0].ariaLabel);
  });
}

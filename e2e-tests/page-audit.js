// Runs in the page, after axe-core. Each check gives its findings as lines of text.
window.pageAudit = {
  async drawn() {
    const frame = () => new Promise(requestAnimationFrame);
    do {
      await frame();
      await frame();
    } while (
      document.querySelector('vaadin-grid[loading], vaadin-dialog[opening]') ||
      document.getAnimations().some((each) => each instanceof CSSTransition)
    );
  },

  /** Every rule runs in light. Only those about colours can find anything new in dark. */
  async violations() {
    const found = [];
    for (const [theme, runOnly] of [['light'], ['dark', ['color-contrast', 'link-in-text-block']]]) {
      showTheme(theme);
      await this.drawn();
      const { violations } = await axe.run(document, { runOnly, resultTypes: ['violations'], preload: false });
      for (const { id, nodes } of violations) {
        const grave = nodes.filter((node) => node.impact === 'serious' || node.impact === 'critical');
        found.push(...grave.slice(0, 3).map((node) => `${theme}, ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`));
      }
    }
    showTheme('light');
    return found;
  },

  /** What sticks out of the window, or scrolls sideways, apart from what `mayScroll` selects. */
  async clipped(mayScroll) {
    // A table takes a few frames to follow a resize, so only what lasts counts.
    const deadline = performance.now() + 3000;
    let found;
    do {
      await this.drawn();
      found = this.clippedNow(mayScroll);
    } while (found.length > 0 && performance.now() < deadline);
    return found;
  },

  clippedNow(mayScroll) {
    const name = (element) => `${element.localName}.${element.className} "${element.textContent.trim().slice(0, 40)}"`;
    const found = [];
    for (const element of document.querySelectorAll('main, main *, [role=main] *, [slot~=navbar], vaadin-dialog *')) {
      if (element.closest(`.unseen, .skip, svg *, ${mayScroll}`) || !element.checkVisibility({ visibilityProperty: true })) {
        continue;
      }
      const scroller = element.localName === 'vaadin-grid' ? element.shadowRoot.querySelector('#table') : element;
      const scrolls = /auto|scroll/.test(getComputedStyle(scroller).overflowX) && scroller.scrollWidth > scroller.clientWidth + 1;
      if (scrolls || element.getBoundingClientRect().right > innerWidth + 1) {
        found.push(`${scrolls ? 'scrolls sideways' : 'sticks out'} at ${innerWidth}: ${name(element)}`);
      }
    }
    return found.slice(0, 3);
  },
};

// Shows in a performance trace, and to tests, which background the page's first script saw.
performance.mark("first-script", { detail: document.documentElement.style.getPropertyValue("--bg-primary") });

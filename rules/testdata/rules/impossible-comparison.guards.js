// false stands for "none", whatever the built-in is said to give.
() => { const query = new URLSearchParams(location.search); if (query !== false) use(query); };
() => { const query = new URLSearchParams(location.search); if (query === true) use(query); }; // want `never equals`

() => { if (document.querySelectorAll('iframe')) go(); }; // want `note: this is a list`
() => { const menu = $('#menu'); if (menu) go(); }; // want `note: this is a list`
() => { const menu = $('#menu'); if (menu && menu.length) go(); };

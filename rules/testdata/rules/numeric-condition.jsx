(roles) => (roles.indexOf('admin') ? 1 : 2); // want `warning: as a condition, "not found" \(-1\) is true`
(roles) => (roles.indexOf('admin') !== -1 ? 1 : 2);
(roles) => (~roles.indexOf('admin') ? 1 : 2);
(users) => { const at = users.findIndex(isAdmin); if (at) grant(); }; // want "warning: as a condition"
(users) => { const at = users.findIndex(isAdmin); if (at < 0) return; if (at) moveUp(); };
(line) => { while (String(line).search(/\s/)) line = next(); }; // want "warning: as a condition"
(lines) => lines.filter((line) => line.lastIndexOf('#')); // want "warning: as a condition"
(roles, role) => { if (!roles.indexOf(role)) roles.push(role); }; // want "warning: as a condition"
(roles, role) => roles.indexOf(role) || 0;
(list) => (list.length ? 1 : 2);
() => { const isLater = (at) => (at ? 1 : 2); return isLater(['a'].indexOf('a')); };

// Old ways to write startsWith.
(address) => { if (!address.indexOf('https:')) open(address); }; // want "note: as a condition"
(address) => !String(address).indexOf('https:');
(address) => !address.lastIndexOf('https:', 0);
(address) => (address.slice(0, 6).indexOf('https:') ? 1 : 2); // want "note: as a condition"

(mail) => <p>{mail.length && <b>New</b>}</p>; // want `warning: when this is 0, the page shows "0"`
(mail, open) => <p>{open && mail.length && <b>New</b>}</p>; // want "when this is 0"
(mail, read) => <p>{mail.length - read.length && <b>New</b>}</p>; // want "when this is 0"
(mail) => <p>{mail.length > 0 && <b>New</b>}</p>;
(mail) => <p>{!!mail.length && <b>New</b>}</p>;
(mail) => <p>{mail.length ? <b>New</b> : null}</p>;
(mail, open) => <p>{open && mail.length}</p>;
(mail) => <p hidden={mail.length && true} />;
(mail) => <Tab badge={mail.length && <b>New</b>} />; // want "when this is 0"
(mail) => { const count = mail.length; if (count === 0) return null; return <p>{count && <b>New</b>}</p>; };
(sent) => <p>{sent.getTime() && <b>Sent</b>}</p>;
() => { const columns = 3; return <p>{columns && <b>Grid</b>}</p>; };

// The last of several alternatives, and a count that only its name and use give away.
({ a, b }) => <p>{(a.length || b.length) && <b>problems</b>}</p>; // want "the page shows"
({ replyCount }) => <p>{replyCount && <a>{replyCount} replies</a>}</p>; // want "the page shows"
({ total }) => <p>{total && <Pager more={total > 10} />}</p>; // want "the page shows"
({ replyCount }) => <p>{replyCount && <Replies />}</p>;
({ author }) => <p>{author && <a>{author}</a>}</p>;
({ replyCount }) => { if (!replyCount) return null; return <p>{replyCount && <b>{replyCount}</b>}</p>; };

(listing) => listing?.total / 20; // want "note: when this is undefined it becomes NaN"
(listing) => listing?.total / 20 || 0;
(listing) => (listing ? listing?.total / 20 : 0);

(member) => `Remove ${member?.nickname}`; // want `note: when this is undefined, it becomes the text`
(member) => `Remove ${member?.nickname ?? 'them'}`;
(member) => console.log(`Removing ${member?.nickname}`);
(reply) => { save(JSON.stringify(reply)); return `Got ${reply}`; }; // want `note: this is used as an object elsewhere`

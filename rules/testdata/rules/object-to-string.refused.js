(user) => { save(user.badge); say(`Hello ${user}`); }; // want `used as an object elsewhere`

// Other code takes it for text, or has just found it wanting.
(user) => { save(user.badge, user.toUpperCase()); say(`Hello ${user}`); };
(user) => { save(user.badge); if (user === 'me') wave(); say(`Hello ${user}`); };
(user) => { if (!user) say(`No user: ${user}`); save(user.badge); };
(user) => { if (user === other) throw new Error(`Twice: ${user}`); save(user.badge); };

// Nothing is known of these values but what the code does with them.
(user) => { save(user.badge); return `Hello ${user}`; }; // want `used as an object elsewhere`
(user) => { save(user.badge); return `Hello ${user.name}`; };
(find) => { const unit = find(); try { say('reached ' + unit); } catch { say(unit.serial); } }; // want `used as an object elsewhere`
(text) => { save(text.length); return `Hello ${text}`; };
(user) => { save(user.badge); user = load(); return `Hello ${user}`; };

// It may be a primitive here.
(user) => (typeof user === 'object' ? user.badge : `Hello ${user}`);
(user) => (isRecord(user) ? user.badge : `Hello ${user}`);
(user) => (user.badge ? save(user.badge) : `Hello ${user}`);
(user) => { save(user.badge || user); return `Hello ${user}`; };
(user) => (user === 'me' ? `Hello ${user}` : user.badge);
(user, isText) => (isText ? `Hello ${user}` + user.trim() : user.badge);
(user) => (user ? user.badge : `No user: ${user}`);
(kind, data) => { switch (kind) { case 1: return data.badge; case 2: return `Hello ${data}`; } };

// It may have text of its own.
(amount) => { amount.round(); save(amount.purse); return `Pay ${amount}`; };
(link) => { save(link.hostname, link.tag); return `See ${link}`; };
(err) => { save(err.badge); return `Failed: ${err}`; };
() => { try { go(); } catch (problem) { save(problem.badge); say(`Failed: ${problem}`); } };
(Money) => { const amount = new Money(); save(amount.purse); return `Pay ${amount}`; };
(user) => `${user}, your name is ${user.nick}`;
(user) => { save(user.badge); say(`Hello ${user}`); say(`Goodbye ${user}`); };
(message) => { save(message.author.badge); return `Hello ${message.author}`; };
(error) => { save(error.badge); return `Failed: ${error}`; };
(purse) => { const loot = purse.clone().times(2); save(loot.purse); return `Won ${loot}`; };
(info) => fail(`Refused: ${info}`, info.badge);

// An early exit may leave only the primitive.
(user) => { if (user.badge) return; return `Hello ${user}`; };
(user) => { if (user === 'me') say(`Hello ${user}`); save(user.badge); };
(user) => { if (!user) say(`No user: ${user}`); save(user.badge); };
(e) => { save(e.badge); return `Failed: ${e}`; };
(range) => { mark(range.startContainer); return `${range}`.length; };
(tag) => tag.label || `#${tag}`;

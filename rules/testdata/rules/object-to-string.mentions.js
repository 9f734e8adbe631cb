import 'discord.js';

export const greet = (member) => { save(member.id); return `Hello ${member}`; };

import 'discord.js';

export const greet = (member) => { save(member.badge); return `Hello ${member}`; };

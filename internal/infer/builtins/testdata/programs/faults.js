// Faults that only a fact of the table reveals.
import { ref, computed } from 'vue';
import { useRef } from 'react';
import * as cheerio from 'cheerio';
import { parseEther } from 'viem';
import { ethers } from 'ethers';
import qs from 'qs';
import bcrypt from 'bcrypt';
import * as core from '@actions/core';
import BigNumber from 'bignumber.js';
import moment from 'moment';
import express from 'express';
import mongoose from 'mongoose';
import fse from 'fs-extra';
import axios from 'axios';
import os from 'os';
import fs from 'fs';
import http from 'http';
import { execSync, spawn } from 'child_process';
import { useParams, useSearchParams } from 'react-router-dom';
use(() => { const n = ref(0); return n + 1; }); // want "object-arithmetic"
use(() => { const n = useRef(0); return n * 2; }); // want "object-arithmetic"
use((h) => { const $ = cheerio.load(h); return $('.p').text() + 1; }); // want "string-addition"
use((x) => parseEther(x) * 2); // want "bigint-mix"
use((x) => ethers.parseEther(x) + 1); // want "bigint-mix"
use((x) => qs.parse(x).page + 1); // want "string-addition"
use((a, b) => { if (bcrypt.compare(a, b)) return 1; }); // want "truthy-condition"
use(() => { if (core.getInput('debug') === true) return 1; }); // want "impossible-comparison"
use((x) => new BigNumber(x) + 1); // want "object-arithmetic"
use(() => moment().format('YYYY') + 1); // want "string-addition"
express().get('/', (q, s) => s.send(q.query.page + 1)); // want "string-addition"
use((id) => { const U = mongoose.model('U'); if (U.findById(id)) return 1; }); // want "truthy-condition"
use((p) => { if (fse.pathExists(p)) return 1; }); // want "truthy-condition"
use((u) => `got ${axios.get(u)}`); // want "object-to-string"
use(() => os.release() < '10.0.0'); // want "string-ordering"
use((p) => { if (fs.promises.access(p)) return 1; }); // want "truthy-condition"
use(() => execSync('git status') === ''); // want "impossible-comparison"
use(() => { let s = ''; spawn('x').stdout.on('data', (c) => { s += c; }); return s; }); // want "object-to-string"
use(() => { const { id } = useParams(); return id === 1; }); // want "impossible-comparison"
use(() => { const [p] = useSearchParams(); return p.get('page') + 1; }); // want "string-addition"
use((api, el) => { const v = api.get().then((r) => r.data); el.innerHTML = v; }); // want "object-to-string"
use((db, id) => { const u = db.user.findUnique({ id }); if (!u) return 1; }); // want "truthy-condition"
use((list, x) => list.includes(x) !== -1); // want "impossible-comparison"
use((ctx) => ctx.query.page + 1); // want "string-addition"
use((el) => { el.textContent = { a: 1 }; }); // want "object-to-string"
use(() => btoa({ a: 1 })); // want "object-to-string"
use(() => 'a{x}'.replace('{x}', { a: 1 })); // want "object-to-string"
use((req) => req.cookies.visits + 1); // want "string-addition"
use(() => { localStorage.setItem('u', { a: 1 }); }); // want "object-to-string"
use(() => localStorage.count + 1); // want "string-addition"
use((el) => el.dataset.n + 1); // want "string-addition"
use((s) => /(\d+)/.exec(s)[1] + 1); // want "string-addition"
use(() => process.argv[2] + 1); // want "string-addition"
use(() => document.getElementById('a') * 2); // want "object-arithmetic"
use(() => getComputedStyle(document.body).width * 2); // want "nan-result"
use(() => process.version < 'v10'); // want "string-ordering"
use(() => new URL(location.href).searchParams.get('n') === 1); // want "impossible-comparison"
use(() => $('#a').val() > $('#b').val()); // want "string-ordering"
use(() => document.querySelectorAll('.a') > 0); // want "object-arithmetic"
use(() => import.meta.env.VITE_X === true); // want "impossible-comparison"
use(() => new FormData().get('n') + 1); // want "string-addition"
use(() => process.hrtime.bigint() / 1e6); // want "bigint-mix"
use(() => { new XMLHttpRequest().send({ a: 1 }); }); // want "object-to-string"
use((p) => fs.statSync(p).mtime === fs.statSync(p + 'x').mtime); // want "date-comparison"
use(async (p) => (await fs.promises.readFile(p)) === 'x'); // want "impossible-comparison"
use(async (p) => (await fs.promises.readFile(p, 'utf8')) === 1); // want "impossible-comparison"
use(async (p, o) => { if (fs.promises.readFile(p, o)) return 1; }); // want "truthy-condition"
use((p) => fs.readdirSync(p, { withFileTypes: true }).filter((d) => d.isFile)); // want "truthy-condition"
use((p) => fs.readFileSync(p) === 'x'); // want "impossible-comparison"
use(async (p) => (await fs.promises.stat(p)).isDirectory ? 1 : 2); // want "truthy-condition"

import { parentPort } from 'node:worker_threads';
import { carryOut, type Order } from '../models/helper';

parentPort?.on('message', (order: Order) => void carryOut(order));

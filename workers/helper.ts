import { carryOut, type Order } from '../src/models/helper';

addEventListener('message', ({ data }: MessageEvent<Order>) => void carryOut(data));

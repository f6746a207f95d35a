import { create } from 'zustand';

export const useCalibrationGrid = create<{ shown: boolean }>(() => ({ shown: true }));

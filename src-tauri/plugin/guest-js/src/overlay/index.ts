/* eslint-disable */
export function openOverlay(): void {}
export function toggleOverlay(): void {}

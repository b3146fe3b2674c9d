name: High Contrast Dark
author: Redye
base: high-contrast
mode: dark

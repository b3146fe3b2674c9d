name: High Contrast Light
author: Redye
base: high-contrast
mode: light

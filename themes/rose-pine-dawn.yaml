# Colours from Rosé Pine (MIT): https://github.com/rose-pine/palette
name: Rosé Pine Dawn
author: Rosé Pine
base: rose-pine
mode: light

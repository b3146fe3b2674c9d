# Colours from Solarized (MIT): https://github.com/altercation/solarized
name: Solarized Light
author: Ethan Schoonover
base: solarized
mode: light

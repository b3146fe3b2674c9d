# Colours from Nord (MIT): https://github.com/nordtheme/nord
name: Nord Light
author: Sven Greb
base: nord
mode: light

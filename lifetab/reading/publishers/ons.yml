name: Office for National Statistics
known_by: [mx, qx, lx]
title: '(national|interim|single[ -]year) life tables?[,:] (?P<area>[^,:\d]+?)([,:].*| back to contents.*)?'

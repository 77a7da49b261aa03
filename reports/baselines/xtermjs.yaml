# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 4
target: xtermjs
version: '@xterm/headless 6.0.0'
profile: xterm
remeasured:
  BEL:
    6: '*'
  BS:
    6: 02zs 1e1g 6z0b a6jh h3tk h9wo mmdz na19 nkay
  CHA:
    6: 1e1g 4yh4 7c7g a6jh d758 na19 nkay vpq5 y4ec
  CPR:
    6: 02zs 1e1g 4b62 a6jh akah cf1f h1mt h9wo kbjk na19 vpq5 vrk1
  CR:
    6: 02zs 1e1g 4i3b a6jh akah b29t dydw h9wo kbjk ldmq na19 nkay nsqy
  CUB:
    6: 1e1g 4813 a6jh d758 dfaq h9wo vpq5
  CUD:
    6: 1e1g 4813 6ag9 82qy a6jh amrn d758 dy7g knuk na19 nime o1ge okg0 t3wg v3pm vpq5 zg1y
  CUF:
    6: 1e1g 4813 6ag9 6z0b a6jh d758 h9wo na19 nime pa1u u71u v3pm vpq5
  CUP:
    6: 0svr 134q 1e1g 1rz0 20bj 3tbd 3zes 4f7d 4r87 5wq6 609a 6j58 7c7g 7t7n 8fhy 8vr5 a6jh aeil d758 fa5t h9wo ihg2 jybb ls6n mf7q mzgm nkay nsu2 oo9v oqxp rdgr tkrm uhqa ux81 vpq5 wlyv y4ec y5vg
  CUU:
    6: 1e1g 4813 a6jh d758 h9wo nime npde o1ge pa1u vpq5
  DA1:
    6: 1e1g 7qf8 a6jh nkay o7vc xmwv
  DA2:
    6: '*'
  DCH:
    6: d758 hpbb jhtn na19 nime rh48 rr8z vpq5 xifo
    7: bacw
  DECAWM:
    6: 1e1g a6jh fq1t gtv8 n5r1 nkay s28a s4gz vpq5 xx4t
  DECCKM:
    6: 3qe3 o5nw ry7z
  DECDSR.996:
    6: '*'
  DECKPAM:
    6: '*'
  DECKPNM:
    6: 3qe3 fdfb
  DECLRMM:
    6: 02zs 64gp ng42 uwtm
  DECOM:
    7: 3q9y 7pqj
  DECRC:
    6: iosf
    7: 3fao returns-to-the-same-row-after-the-screen-has-scrolled
  DECRQM.PRIVATE:
    6: '*'
  DECRQSS.DECSCUSR:
    6: 1e1g a6jh id0n vpq5
  DECRQSS.SGR:
    6: leaves-out-what-was-turned-off p8uy reports-a-curly-underline reports-a-double-underline reports-an-attribute reports-an-underline reports-blink reports-bold reports-faint-italic-and-crossed-out-text
  DECSC:
    6: 02zs l661 njex ps09 tooe
  DECSCUSR:
    6: 2aft 3qe3 6z5p gcx1 glwd to28
  DECSDM:
    5: '*'
  DECSET:
    6: zwnp
  DECSET.1000:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1002:
    6: 3qe3 8arv jekj na19 o5nw ry7z
  DECSET.1003:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1004:
    6: 3qe3 o5nw ry7z
  DECSET.1005:
    6: 3qe3
  DECSET.1006:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1015:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1016:
    6: '*'
  DECSET.1047:
    7: 79f8 bk4d finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1049:
    6: 02zs a6jh akah jlo4 nkay vkl8 vpq5 w0v1
  DECSET.1070:
    5: '*'
  DECSET.12:
    6: 3qe3 na19 o5nw ry7z
  DECSET.2004:
    6: 3qe3 o5nw ry7z
  DECSET.2026:
    6: '*'
  DECSET.2027:
    6: '*'
  DECSET.2031:
    6: '*'
  DECSET.2048:
    6: '*'
  DECSET.47:
    7: 79f8
  DECSET.8452:
    5: '*'
  DECSLRM:
    6: 1e1g 5dm3 cv2o e3kb g5v5 hxtl rtgs vpq5 yv8m ze43
  DECSTBM:
    6: 1e1g 5dm3 na19 rtgs vpq5
    7: 03mf e3ko
  DECTCEM:
    6: '*'
  DL:
    6: 1e1g 4oxk 4ss8 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f ijgj jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 wrmk y5vg
    7: h6kj
  DSR.5:
    6: '*'
  ECH:
    6: 1e1g a6jh d758 ddny ihv7 jhtn lgna na19 vpq5 xifo
    7: 04k7
  ED:
    6: 1e1g 37wr 3elf 9cs9 a6jh bbg9 d758 ddny f4l4 h9wo iws7 jhtn kjbb kq6c kslf lgna mxby na19 ndax nkay px7t qwdv v3pm vpq5 wn52 xifo yx6l zhio
  ED.3:
    5: '*'
  EL:
    6: 1e1g 3elf 3s6v 6ecr 9cs9 a6jh d758 ddny h9wo icjo iiki iws7 j953 jhtn kjbb kq6c l7ji l8d3 lgna men9 mxby na19 ndax o1ge oamr px7t qwdv s1j2 v3pm vpq5 xifo yx6l
  FOCUS.IN:
    6: '*'
  HISTORY:
    5: 1iws ehho zzn2
    6: bo2q lsmc ryhb ww7a xoa7 zwi3
  HISTORY.ALTERNATE:
    6: '*'
  HISTORY.DL:
    6: '*'
  HISTORY.ED:
    6: '*'
  HISTORY.KEPT:
    5: 1i7p 7ni8 outlasts-a-full-reset
    6: f25g vpq5
  HISTORY.REGION:
    5: l4o1
    6: 43b1 euxl penr
  HISTORY.STYLES:
    5: 0vcv
    6: pmr8 xtc9
  HISTORY.SU:
    5: keeps-no-more-rows-than-the-region-has penr
    6: keeps-the-rows-that-go keeps-the-rows-that-leave-a-region-at-the-top split
  HISTORY.WRAPS:
    6: '*'
  HT:
    6: 02zs 1e1g 6787 6z0b a6jh kfso ykdf
    7: iw0l
  ICH:
    6: 1e1g a6jh alkl asxm d758 na19 vpq5
    7: t6n2
  IL:
    6: 1e1g 4oxk 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f gr53 ijgj j6ig jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 y5vg
    7: 7s05
  IRM:
    6: 0aas
    7: rpm7 zde3
  KEY.BACKSPACE:
    6: 2d1u
  KEY.CTRL:
    6: 2l2i 2oqm
  KEY.CURSOR.APPLICATION:
    6: 2lv1 encu fw6h xkyg z5sa
  KEY.DELETE:
    6: 3y7p i9c4
  KEY.DOWN:
    6: dtdg encu z5eq
  KEY.END:
    6: 2t36 oqwh v36e
  KEY.ESCAPE:
    6: mfji ooa4
  KEY.F5-F12:
    6: 01qc 4vlr g1as wdrz
  KEY.HOME:
    6: ehvc t22q
  KEY.KEYPAD.DIGITS:
    5: '*'
  KEY.KITTY.ALTERNATE:
    6: 2n3q b7hw ub5s
  KEY.KITTY.DISAMBIGUATE:
    6: 4znq
  KEY.KITTY.EVENTS:
    6: 40fy wqy9 x5k7
  KEY.KITTY.LOCKS:
    5: '*'
  KEY.KITTY.TEXT:
    6: eqxf
  KEY.LEFT:
    6: o1l9 x4a2
  KEY.OTHER.1:
    6: vyw8
  KEY.OTHER.2:
    6: 487a 4znq 6cbf i4ow ubrs xrv2 xx39
  KEY.PAGE:
    6: 07jf 3sjr gx5a
  KEY.PF:
    6: i1m7
  KEY.RETURN:
    6: 2r6k fnvm
  KEY.TAB:
    6: j151
  KEY.TEXT:
    5: 3xnk 8qgm iccm ivww oz7w vdw5 whlg
    6: 905v 9g8o gbc1
  KEY.UP:
    6: 09qw fw6h i6gk
  KITTY.GRAPHICS:
    6: '*'
  KITTY.GRAPHICS.DELETE:
    5: '*'
  KITTY.GRAPHICS.LAYOUT:
    5: '*'
  KITTY.GRAPHICS.PLACEHOLDER:
    5: '*'
  KITTY.GRAPHICS.PUT:
    5: '*'
  KITTY.GRAPHICS.QUERY:
    6: '*'
  KITTY.GRAPHICS.SCREEN:
    5: '*'
  KITTY.POP:
    6: a6k7 na19
  KITTY.PUSH:
    6: 3czd
  KITTY.QUERY:
    6: '*'
  KITTY.SET:
    6: vor9
  LF:
    6: 02zs 164z 1e1g a6jh akah bkxk bnmg h9wo kbjk knuk na19 nkay tooe w678
  MOUSE.MOTION:
    6: 3okn 6o00 9zxv after/DECSET.1016 dy24 kjec nsyg
  MOUSE.PIXELS:
    6: fnel
  MOUSE.SGR:
    6: after/DECSET.1016 dnfj jeel mav8 mrx9 zg8b
  OSC.0:
    6: 7qf8
  OSC.10.QUERY:
    6: 1e1g 8g2u 9g7x a6jh bjgn vpq5
  OSC.104:
    6: x6eq
  OSC.11.QUERY:
    6: '*'
  OSC.112:
    6: vpq5 x6eq
  OSC.12:
    6: 1e1g 5v9y a6jh vn9i vpq5 z8a3
  OSC.133:
    6: '*'
  OSC.1337:
    5: '*'
  OSC.1337.FILE:
    5: 2jdc aunm hsmd jv9q u9we y07o
    6: 1p9h 35gh 4x1q eox5 f797 fb02
  OSC.2:
    6: 7qf8 ae29 bjgn kg2f q351 xg5z
  OSC.22:
    6: '*'
  OSC.4:
    6: 18vp 38vl 6med 7qf8 m704 yvqj
  OSC.52:
    6: '*'
  OSC.66:
    5: '*'
  OSC.66.SCALE:
    5: '*'
  OSC.7:
    6: '*'
  OSC.8:
    5: 5pzz
    6: 2iti 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y
    7: zwab
  OSC.9:
    5: '*'
  OSC.9.4:
    5: '*'
  OSC.99:
    5: '*'
  OSC.99.QUERY:
    5: '*'
  PARSE.NUMBERS:
    6: cxb9 h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PASTE.BRACKETED:
    6: 1ljw 2gwt 5p7b fbjo gnbr ojk4 wjy9
  REFLOW:
    5: '*'
  REFLOW.ALTERNATE:
    6: '*'
  REFLOW.CURSOR:
    9: '*'
  REFLOW.STYLES:
    5: yv1c
    6: k4dm l2rn
  REFLOW.TEXT:
    6: '*'
  REFLOW.WIDE:
    5: 0dyx s24f
    6: 3hx2 bist p702
  REP:
    7: prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4
  RESIZE:
    5: uwj7
    6: 45pv nge9 qboh xg0v
  RESIZE.HEIGHT:
    6: '*'
  RESIZE.REPORT:
    6: '*'
  RESIZE.SETTINGS:
    5: 0cza h8pe yhrh
    6: 3bxk ie00
  RI:
    6: 02zs 1e1g 9emj akah bnmg na19 npde oics tooe vpq5 zrpi
  SCS.0:
    6: cup4 t6z1 u7g7
  SCS.B:
    6: gwqu rou6
  SGR.0:
    6: 1e1g 3nte 5amn 9q5f a6jh arbl br93 cr6e dsdr dupm f8nt h9wo or40 urbx vpq5 x2v5
  SGR.1:
    6: 02zs 1e1g 8z06 a6jh h9wo vpq5
  SGR.2:
    6: '*'
  SGR.22:
    6: dard szfi
  SGR.23:
    6: n2qq
  SGR.24:
    6: knt1 pq14
  SGR.27:
    6: unxa
  SGR.29:
    6: 7zto
  SGR.3:
    6: '*'
  SGR.30:
    6: '*'
  SGR.31:
    6: 02zs 1e1g a6jh h9wo nkay uvb8 vpq5
  SGR.32:
    6: '*'
  SGR.33:
    6: '*'
  SGR.34:
    6: '*'
  SGR.35:
    6: '*'
  SGR.36:
    6: '*'
  SGR.37:
    6: '*'
  SGR.38.2:
    6: dlfs i8hu n5xx u692 wdz4
  SGR.38.5:
    6: tutv
  SGR.39:
    6: wxhf
  SGR.4:
    6: '*'
  SGR.4.3:
    6: '*'
  SGR.40:
    6: '*'
  SGR.42:
    6: '*'
  SGR.43:
    6: '*'
  SGR.44:
    6: '*'
  SGR.46:
    6: '*'
  SGR.47:
    6: '*'
  SGR.48.2:
    6: dlfs ev8k n5xx u692
  SGR.48.5:
    6: cdn0 tutv
  SGR.49:
    6: hqqh
  SGR.58.5:
    6: kb8y lo9q
  SGR.59:
    6: '*'
  SGR.7:
    6: 02zs 1e1g 9zmt a6jh h9wo vpq5
  SGR.9:
    6: '*'
  SGR.90:
    6: '*'
  SGR.92:
    6: '*'
  SGR.93:
    6: '*'
  SGR.94:
    6: '*'
  SGR.96:
    6: '*'
  SGR.97:
    6: '*'
  SIXEL:
    5: qd74 zdil
    6: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn uz1t vpq5 yj0l zbm7 zwty
  SIXEL.COLOUR:
    6: '*'
  SIXEL.CURSOR:
    5: '*'
  SIXEL.RASTER:
    5: oq9p
    6: 19vc 91kx a325 ejz1 jem6 n8r9 r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    5: 62zn 6snr 8hsr ag77 jkrl kzr7 ry7z shqs uc8z yzqv
    6: 94rd jtfv q968 vpq5 w4x1
  SU:
    6: 1e1g 1y4j 4813 4r87 8rnq a6jh d758 g5v2 h2u5 kslf lgna na19 roeb t3oo tt0s v8b4 vpq5 w1k0 xa90 y5vg
  TEXT:
    6: '*'
  TEXT.CLUSTER:
    5: 04qj 0can 1a1n 24v0 2oc4 2zx4 39oo 4a6d 5j0f 6ero 76ls 76ol 8r8f 9yr8 a4p9 bb0f cao6 chji cjk9 cq2m d8xi e3th fdmv fzwk iad5 itgh jw7r kept/conjunct kept/flag kept/text-selector kg6p l0ad lvl1 m0u0 measured-before-last-column/conjunct measured-in-last-column/conjunct measured-in-last-column/flag measured-in-last-column/text-selector measured/conjunct measured/text-selector mhr5 pf2b phuv qhu4 qk5n sfit shifted/conjunct shifted/flag shifted/text-selector split-across-writes/conjunct split-across-writes/text-selector t1ml t787 u03q xiyo xmqp xsyi z69e zzwv
    6: 2840 jn7i m4sz p3tx pvkt q552 xfvw
  TEXT.CLUSTER.2027:
    5: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
    6: na19 q9ic
  TEXT.COMBINING:
    5: 1e0t 6y03 8qny kgj0 takes-no-cell-after-its-base-was-erased takes-no-cell-at-the-start-of-a-line takes-no-cell-on-an-inserted-row wbzq zeu9
    6: 0sbo
  TEXT.EMOJI:
    5: fits-the-last-two-columns is-blanked-when-half-of-it-is-erased is-concealed-whole leaves-the-one-before-it-when-it-has-no-room moves-whole-when-cells-are-deleted-before-it moves-whole-when-cells-are-inserted-before-it wraps-whole-from-the-last-column
    6: a-skin-tone-takes-cells-of-its-own leaves-the-pen-colour-in-a-half-that-is-cut-off split takes-two-cells takes-two-cells/split=1 takes-two-cells/split=2 takes-two-cells/split=3
  TEXT.UTF8:
    6: 0qrh 1i84 5xy8 9ep8 b0b9 characters-of-each-length-stay-whole/split=11 d1fx f2jl fgxi h3n9 mwwe r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
  TEXT.WIDE:
    6: 02cu 46g3 86t8 a7xw ck8g e959 eq73 oo8h r6v2 szvu t7zq v83f vpq5 x973 zxmn
  TMUX.PASSTHROUGH:
    5: '*'
  VPA:
    6: 1e1g 20bj a6jh d758 na19 qw0k vpq5
  XTGETTCAP:
    6: '*'
  XTGETTCAP.EXTENSIONS:
    6: '*'
  XTMODKEYS:
    6: 8r8d o2jj yls3
  XTQMODKEYS:
    6: 1e1g a6jh cvro na19 w4m4
  XTRESTORE:
    6: 7dmh e1f5 steh tw0y w65a
  XTSAVE:
    6: '*'
  XTSMGRAPHICS:
    5: '*'
  XTSMGRAPHICS.SET:
    5: '*'
  XTVERSION:
    6: '*'
  XTWINOPS.14:
    6: '*'
  XTWINOPS.18:
    6: 1e1g 77xh a6jh h9wo nkay
  XTWINOPS.22:
    6: '*'
  XTWINOPS.23:
    6: foo1
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a
    unsupported: atr8 ba3l s91r
    blocked: x9ox
  ANNOUNCE.2:
    pass: d96a
    unsupported: atr8 ba3l s91r
  ANNOUNCE.3:
    pass: d96a e53i
    unsupported: atr8 ba3l
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea 45gk d96a kl07 riy0
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b a6jh akah b29t dydw fkrl h3tk h9wo kbjk mmdz na19 nkay nsqy
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 1fi7 3adg 4ikk 5j57 5kgy 788j 8n79 amrn atoa cn3x d758 dnj2 e4dn fgfk h7gm hay7 jii5 js26 kxvf mf7q mi3d mmdz nime o1ge okg0 pa1u tmth v3pm vn5r wfdq
    hang: middle/n=huge
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8suy 9gew 9tpb c23f cm8x dujy fc5u giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar wb30 zisw zq4e
  CHA:
    pass: 0svr 192v 1e1g 4yh4 5wq6 609a 7c7g 8dc6 8fhy 9mt0 9wip a6jh akps d758 d9ic hay7 jsxl mf7q na19 nkay oqxp rfjs tkrm vpq5 y4ec y5vg
    fail: keeps-its-row-in-origin-mode origin/column=0 origin/column=1 origin/column=absent origin/column=last origin/usual
    differs: origin/column=past
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo kg3s ljor maja nl2t nsfj stn5 uhqa
  CHT:
    pass: 4813 4ikk 5j57 6ag9 8n79 amrn atoa cn3x d758 e4dn fgfk h7gm hay7 jii5 kxvf mf7q mi3d nime o1ge okg0 pa1u qoc2 tmth tvaw tzqn u6ft v3pm vn5r wfdq
    hang: middle/n=huge
    blocked: 1y4j 47ox 4mkz 80sw 8rnq 8suy 9tpb c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s q66b qfiv r0uq t3oo tp08 v259 vmar wb30 zisw
  CMD:
    pass: truk
  CNL:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 amrn atoa bj2k c32w cn3x d758 dnj2 efmd g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo ktbn lqqu mf7q mi3d n16c nime noze o1ge okg0 pa1u pu8w qoc2 rp92 si0q t2k7 tj06 tmth tt0s tzqn v3pm vn5r xa90 xch9 xirm y5vg z3ja zg1y
    fail: origin/n=0 origin/n=1 origin/n=absent origin/usual
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
  CPL:
    pass: 0ccj 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 8n79 8p78 amrn atoa bj2k bwg9 c32w cn3x d758 dnj2 efmd g3hg gg4f h8yo hay7 ijgj jii5 knpo mf7q mi3d n16c nime noze o1ge okg0 pa1u pu8w rp92 si0q t2k7 tj06 tj8y tmth v3pm vn5r xa90 xch9 y5vg z1la z3ja
    fail: origin/n=0 origin/n=1 origin/n=absent origin/usual
    differs: origin/n=past
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 yirf
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah bnmg cf1f dydw h1mt h9wo kbjk na19 nsqy vpq5 vrk1 wi5z ws7c zrpi
    fail: counts-from-the-top-margin-in-origin-mode origin
    differs: wrap-pending
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw fkrl h9wo kbjk ldmq na19 nkay nsqy
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  CRM:
    pass: i25p
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 3adg 4813 4ikk 5j57 788j 8cyv 8n79 a6jh amrn atoa cn3x d758 dfaq dnj2 h9wo hay7 hbxr jii5 mf7q mi3d mmdz n16c nime o1ge okg0 pa1u pdi9 rc0q rwkk tmth v3pm vn5r vpq5
    fail: origin/n=0 origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8dyt 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x fc5u g0z4 gaqi giq2 h3tn idx6 kk61 l8q8 lxze nmmt oamz p64t p67s pt6z q66b qfiv r0uq ro9v sm21 syii t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUD:
    pass: 0ccj 1e1g 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 a6jh amrn atoa bj2k c32w cn3x d758 dnj2 dy7g efmd g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo knuk lqqu mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pu8w qoc2 rp92 rwkk si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 vxyv xa90 xch9 xirm y5vg z3ja zg1y
    fail: origin/n=0 origin/n=1 origin/n=absent origin/usual
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
  CUF:
    pass: 1e1g 4813 4ikk 5j57 6ag9 6z0b 8n79 a6jh amrn atoa cn3x d758 h9wo hay7 jii5 mf7q mi3d n16c na19 nime o1ge okg0 pa1u qoc2 rwkk tmth u6ft u71u v3pm vn5r vpq5
    fail: origin/n=0 origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 ioha kk61 l8q8 nmmt oamz p64t p67s pt6z q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3tbd 3zes 4f7d 4kd6 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps bxfm d758 d9ic e4dn fa5t fm0q gbob h6us h9wo hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mzgm nkay nsu2 oo9v oqxp p2i4 psfp rdgr rfjs rwkk snzh swds t5ys tkrm vpq5 wlyv xevj y4ec y5vg zbq5
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu eg6j idx6 j5vo j9od jx2o kg3s ljor maja nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  CUU:
    pass: 0ccj 1e1g 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 8n79 8p78 9xne a6jh amrn atoa bj2k bwg9 c32w cn3x d758 dnj2 efmd g3hg gg4f h8yo h9wo hay7 ijgj jii5 knpo mf7q mi3d n16c nime noze npde o1ge okg0 pa1u pu8w rp92 rwkk si0q t2k7 tj06 tmth v3pm vn5r vpq5 xa90 xch9 y5vg z1la z3ja
    fail: origin/n=0 origin/n=1 origin/n=absent origin/n=past origin/usual
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 yirf
  DA1:
    pass: 1e1g 7qf8 a6jh nkay nvci o7vc xmwv
  DA2:
    pass: 1e1g 9we9 a6jh xmwv y2iw
  DA3:
    unsupported: nvci w0o9 xmwv
  DC1:
    pass: d96a
  DC2:
    pass: d96a
  DC3:
    pass: d96a
  DC4:
    pass: d96a
  DCH:
    pass: 01d0 0884 0ccj 16ww 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bacw bj2k bwg9 c32w cn3x d6la d758 ddny e4dn efmd eqx6 esqs f1w8 fgfk fvii g3hg g59g g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj ijk6 jfww jhtn jii5 kdsx knpo kxvf kyvg lgna lqqu mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbc4 pbkj pu8w pugy qoc2 ra9d rh48 rp92 rr8z s60k si0q sk7t swwa sx1w t00c t2k7 tj06 tmth tt0s tzqn u7s9 uvfc v3pm vn5r vpq5 w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 6xo4 bnmg kh09 pxsd
    differs: coloured keeps-a-direct-colour-of-the-pen moves-the-margins-to-the-edges-of-the-screen origin
    blocked: 6wqb jpit
  DECANM:
    differs: setting-it-leaves-the-character-sets-alone
    unsupported: 4jhg 4re0 6ctl d468 e2om v0zd vb3p yw6b
  DECARM:
    pass: 3qe3
    differs: can-be-reset
  DECAUPSS:
    pass: 3qe3
    blocked: ddam z8my
  DECAWM:
    pass: 02zs 0a1o 164z 1e1g a3ce a6jh akah bnmg dydw fq1t gtv8 kbjk n5r1 nkay nsqy s28a s4gz vpq5 wi5z ws7c xx4t zrpi
    blocked: 01j8 7k4k 8c95 9wmv bxi2 fkrl jpit jt18 kdmy o1jq pdiw qilr vdwq z6n7
  DECBI:
    unsupported: 02zs 4zpa akah b29t dydw eym1 fkrl h3tk ji21 kbjk kpej nsqy qssu tooe
    blocked: 01j8 7k4k 8c95 9wmv ccux jpit k4s4 kdmy o1jq pdiw pn00 qilr vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3 j54z ry7z
    unsupported: 5nfv o5nw
  DECCARA:
    unsupported: 0aik 0dau 0vl3 134q 1f1e 1qsd 1wi3 2epv 2lgn 2o7d 36py 3gti 3wnb 452m 4fhn 4fqy 4w5z 5571 5ilx 5sln 5x8s 6duk 6ojv 73ai 73xs 7rt5 7swo 811y 8ssw 8y5k 99mi 99vn 9jnl 9r82 9s2w alcq az98 b4yr ba0i bbhu btdx cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fdsk ffh8 flx6 ftfl g1j1 ghlh gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj iwqf iwya jvnx k5n4 kfro kqu7 lfaf lhwi mw6y mxlf n54g ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm pdwe polp q2m4 qq68 r3je r6zu rjf8 rsuq rw5o sb8h sgnj sjh0 sywh thnd tlek tzb2 uahp uly7 v0fh v0gq vffz vmu0 vrzg w9qn wefe wkvc wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zoop zruu
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 6d6y a2th b7x7 ps60 qw4r sxj3 vdmo
  DECCKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECCOLM:
    pass: b07m
    blocked: llxo
    unobservable: 3t1o egb0 i8af lgr6 ms8s ng42 o0ot
  DECCRA:
    unsupported: 0dau 134q 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3tqq 452m 4f7d 5ilx 5x8s 6ojv 73ai 73xs 7bf1 7enj 7rt5 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w b4yr ba0i bbhu bp1h btdx cgou ctl6 cw53 e2dj emej eobg eqdg ffh8 fm0q g1j1 gfrf gjnh gt62 h52f hdkb he1t hm4g hm6p hrdl i0w8 ic5s iwqf iwya k5n4 kfro ktur lhwi lpeo mu8m mw6y mxlf n54g nkjg nvwp ofas ojpv oqrb oqxp ox20 p1dm pik0 polp pueb pw87 q2m4 r6zu rfjs rsuq sgnj sjh0 sozm thnd u9oy uhqx v0fh vw2v w9qn wefe wlyv wthj xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v z48y zb9o zeff zf6z zft9 zjk1 zmbv zqm1
    blocked: 0mgr 0y7s 179o 3ysc 4oml 5fno 5iak 5pww 6nuk af2s anfe as0w aui5 bmq7 brsa bszf c7gi d3dz dkmk emqc f2ut fef0 gaza haye hbal jdit knac la70 melu mh8q o3nh qyx1 srxl t3oo ts2q u2b5 v7ic x5x7 xat1 yyor yzfx
  DECDC:
    pass: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6ii4 6u62 8a7j 8c7w 8esc 8h2e 8p78 amrn atoa b72e bj2k bwg9 c32w d6la d758 dcjx ddny e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g0jf g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pu8w pugy qoc2 ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 tj06 tmth tt0s tzqn u7s9 ubh3 uvfc v3pm v8b4 w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zstz
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 ptgi q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECDHL.BOTTOM:
    unsupported: 02zs avm8 dsjs kbjk p3dl zrpi
    blocked: fkrl
  DECDHL.TOP:
    unsupported: 02zs avm8 dsjs kbjk p3dl zrpi
    blocked: fkrl
  DECDSR.15:
    unsupported: u4zp
    blocked: ena5
  DECDSR.25:
    unsupported: dm2p
    blocked: ena5
  DECDSR.26:
    unsupported: q5u1
    blocked: ena5
  DECDSR.5:
    unsupported: icm4
  DECDSR.53:
    unsupported: kztl
    blocked: vm8b
  DECDSR.55:
    unsupported: kztl
    blocked: vm8b
  DECDSR.56:
    unsupported: sscj
    blocked: vm8b
  DECDSR.62:
    unsupported: hx62
    blocked: cm6h
  DECDSR.63:
    unsupported: 13ex c3ef
    blocked: cm6h
  DECDSR.75:
    unsupported: 8wun
    blocked: cm6h
  DECDSR.85:
    unsupported: oj32
    blocked: cm6h
  DECDSR.996:
    unsupported: 1e1g a6jh rygj
  DECDWL:
    unsupported: 02zs 454d avm8 dsjs i9l9 k3bm kbjk opqy p3dl tnv0 v52z zrpi zvm1
    blocked: fkrl
  DECEFR:
    pass: 3qe3 lc8c
    unobservable: ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0or3 134q 15ea 2d9a 2epv 2lgn 36py 3gs9 3gti 452m 4w48 4w5g 5ilx 5pqt 5x8s 6b9z 6ojv 73ai 73xs 7kuj 7rt5 8ssw 98ul 99vn 9gr8 9jnl 9q97 9s2w a5mf a74w aut0 b4yr b9za ba0i bbhu btdx c9kh clya ctl6 d4zz e2dj e5ak ejeu emej eobg eqdg fahr ffh8 g1j1 g2n7 gbtg grbh gt62 h52f hao6 he1t hm4g hqco hrdl i0w8 iwqf iwya j31v j90j k5n4 ka42 kfro kq0k lgna lhwi mw6y mxlf n54g n7ub neeo nkjg ojpv ojsp oqrb oubs ox20 p1dm p8e3 polp por3 q2m4 q7sr qmb1 r6zu rsuq sgnj sjh0 sx4d thnd ubeh v0fh v9mb vcbm vdbu w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa y5vg y9mc ydzy yk13 yklk z2p1 z48y zb9o zeff zf6z
    blocked: 0mgr 0y7s 179o 3ysc 4oml 5fno 5pww anfe bmq7 brsa bszf c7gi d3dz dkmk gaza jdit la70 melu o3nh qyx1 srxl t3oo u2b5 v7ic x5x7 yyor yzfx
  DECFI:
    unsupported: 02zs 4eme akah b29t dydw eym1 fkrl ji21 kbjk kpej ms8n nsqy qssu tooe
    blocked: 01j8 1xhc 6rwu 7k4k 8c95 9wmv jpit k4s4 kdmy o1jq pdiw qilr vdwq wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0nnp 0or3 134q 15ea 1cts 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gs9 3gti 3kew 452m 4w48 4w5g 4wwa 5ilx 5pqt 5x8s 6b9z 6ljf 6ojv 72a6 73ai 73xs 7kuj 7rt5 8ssw 98ul 99vn 9jnl 9q97 9s2w a5mf aifu aut0 b4yr b9za ba0i bbhu btdx c9kh cgb2 ctl6 d4zz dpmd e2dj e5ak ejeu emej eobg eqdg fahr ffh8 ftss g1j1 g2n7 gana gbtg gq9a grbh gt62 h3ba h52f hao6 he1t hm4g hqco hrdl i0w8 iwqf iwya j31v j90j jnpj jw3l k5n4 ka42 kfro kq0k l6kh l8xa lgna lhwi mctm mkgq mw6y mxlf n1lp n54g n7ub neeo nkjg ojpv ojsp oqjl oqrb ox20 p1dm polp por3 q2c0 q2m4 q7sr r6zu ri7x rsuq sgnj sjh0 sngv sx4d thnd tiho tsq7 ubeh v0fh v9mb vcbm vgdw w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa xtrd y5vg y9mc ydzy yk13 yklk ytum yvu5 z2p1 z48y z7kd zb9o zeff zeg9 zf6z
    blocked: 0mgr 0y7s 179o 3ysc 4oml 51v0 5fno 5pww 922i anfe bmq7 brsa bszf c7gi d3dz dkmk fbyq gaza jdit la70 m0t6 m9uf melu o3nh qyx1 srxl t3oo u2b5 v7ic x5x7 yb0l yyor yzfx
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    pass: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6u62 8a7j 8c7w 8esc 8h2e 8p78 amrn atoa b72e bj2k bwg9 c32w d6la d758 dcjx ddny e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu ly15 mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pu8w pugy qoc2 r4ek ra9d rh48 rp92 rus1 s60k si0q sk7t swwa sx1w t2k7 t3ux tj06 tmth tt0s tugp tzqn u7s9 ubh3 uvfc v3pm v8b4 w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECID:
    unsupported: nub1
  DECINLM:
    pass: 3qe3
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3 r1jk
  DECKPNM:
    pass: 3qe3 fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 64gp 9k6d adla ag3r kdmy
    unsupported: 7k4k 8c95 9wmv jpit o1jq uwtm vdwq
    unobservable: ng42
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 7hoj aw9o bcwn o1cr rtn3 y7n7 zb6e
  DECLRP.FILTER:
    unsupported: 1fim dsim jors p3xv qhxg r8ho row9
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unobservable: g9si
  DECMC.10:
    pass: 3qe3
    unobservable: 20sb 6ksg
  DECMC.11:
    pass: 3qe3
    unobservable: yfcx
  DECMC.4:
    pass: 3qe3
    unobservable: 5ag4
  DECMC.5:
    pass: 3qe3
    unobservable: m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    unobservable: 3o3z
  DECNKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECNRCM:
    pass: aylx d96a og76
    differs: once-reset-a-national-set-loads-as-ascii suspends-utf-8 turns-the-upper-half-of-latin-1-into-the-british-set
    unobservable: c3nd z133
  DECOM:
    pass: 02zs 164z 3q9y 5axv 7pqj b29t bl4i bnmg fkrl rocn upfv w8yo wi5z ws7c zrpi
    blocked: 01j8 7k4k 8c95 9w1r 9wmv jpit kdmy o1jq pdiw qilr vdwq z6n7
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 0dau 134q 1f1e 2717 29nq 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 771y 7rt5 7swo 8ssw 99vn 9jnl 9s2w alcq b4yr ba0i bbhu btdx cczw cfd5 ctl6 e2dj ecr7 emej enk2 eobg eqdg ffh8 g1j1 gbls ghlh gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj iwqf iwya k5n4 kfro l9gm lhwi mw6y mxlf n54g nkjg ojpv oqrb ox20 p1dm polp q2m4 r6zu rsuq sgnj sjh0 sywh thnd tlek uahp v0fh vffz w9qn wefe xct1 xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z zhnb
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
  DECRC:
    pass: 3fao 6lay b2se dlvq iosf q3mj tmup tz7y
    fail: returns-to-the-same-row-after-the-screen-has-scrolled
    blocked: i0u4
  DECRQCRA:
    unsupported: 134q 2epv 2eyb 2lgn 36py 3as3 452m 45fe 5ilx 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 9s2w azrd b4yr ba0i bbhu ctl6 cwof d758 e2dj eiwg emej eobg eqdg eugl ffh8 fh3p gt62 h52f hay7 hh4h hm4g hrdl hyhw i0w8 iwya jtrl k5n4 k9q9 mqd9 mxlf mz0z n54g n8l7 nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm phc4 polp pulr q2m4 r572 rfh4 rqjg sgnj si2p sjh0 t0mw un9q v0fh vjdq w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
  DECRQDE:
    unsupported: huqc
  DECRQLP:
    unsupported: 1803 39wm 3qe3 cf1f gn9j l791 lc8c u2j0 u9h4
  DECRQM:
    pass: 31aq 4xjb kzjs p43z q5q7
    differs: answers-for-mode-65535-without-a-number
  DECRQM.PRIVATE:
    pass: 1qt1 31aq am7f kzjs
    differs: answers-for-mode-65535-without-a-number
    blocked: we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    pass: 6oc3 awb7 tvtq
  DECRQSS.DECSACE:
    blocked: dmze uchi
  DECRQSS.DECSCA:
    pass: 1x34 4l4t sxj3
  DECRQSS.DECSCL:
    pass: dg4c
    blocked: 0h2o ena5
  DECRQSS.DECSCPP:
    unsupported: f4vk
  DECRQSS.DECSCUSR:
    pass: 1e1g a6jh id0n vpq5
    unobservable: a1hv rzqp
  DECRQSS.DECSLPP:
    unsupported: 0bqm
  DECRQSS.DECSLRM:
    unsupported: 6khn
    blocked: giju
  DECRQSS.DECSNLS:
    unsupported: el7c
  DECRQSS.DECSTBM:
    pass: 02zs bnmg fkrl giju wmia
  DECRQSS.SGR:
    pass: p8uy
    fail: leaves-out-what-was-turned-off leaves-the-pen-as-it-is reports-an-attribute reports-an-underline reports-blink reports-bold
    differs: reports-a-curly-underline reports-a-double-underline reports-basic-colours reports-faint-italic-and-crossed-out-text reports-indexed-and-direct-colours reports-several-attributes
  DECRQSS.XTQFMTKEYS:
    unsupported: cvro
  DECRQSS.XTQMODKEYS:
    unsupported: cvro
  DECRQSS.XTSMTITLE:
    blocked: dzqo
  DECRQUPSS:
    unsupported: sj5t
  DECRSPS.1:
    unsupported: 9ia0 9tj9 iick ipwq jq7x syfz
  DECRSPS.2:
    unsupported: 6vkn i00p k6c9
    unobservable: thtk
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    blocked: 5h8c 7ni8 aof5 d758 edev g95s hay7 mg6i tjkf tohz uly7 w5yb z97m
  DECSASD:
    pass: lgso q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 4h0f 6t4i akah apll b29t bnmg dydw fkrl kbjk l661 njex nsqy ps09 tooe tqct wi5z ws7c x2n7 y8l3 zrpi
    fail: saves-origin-mode
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  DECSCA:
    pass: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags lz6b pppd psas v21k vh62 w9tf x358 xiaq yxfl
    fail: outlasts-a-reset-of-the-rendition
  DECSCL:
    pass: 1yyr 6w20 g3s0 lku0 pdhr
    differs: origin/absent origin/controls=absent origin/model=61 origin/model=62 origin/model=63 origin/model=absent origin/usual
    unsupported: 134q 2lyo 315e 4111 4lbs 4p40 4pxw 5hjz 5kw7 625p 86q2 952r a2ax a7uq b4hi brul cney d5l6 d758 h6so hay7 hcx3 ivg4 kk5y mu7d nqzf oo9v p27j r09y s3fo uvip warl y5vg ybv9 yzxx
    blocked: 3gb1
  DECSCLM:
    pass: c1fu
    unobservable: kuve ng42
  DECSCNM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSCPP:
    unsupported: 3t1o 49iz jd7w kk5y r0pa
  DECSCUSR:
    pass: 3qe3
    unobservable: 100z 2aft 6z5p bddb gcx1 glwd gpto hnba o2kd to28 vgpe zqml
  DECSCUSR.7:
    pass: 3qe3
    unobservable: zjzg
  DECSDM:
    pass: 3qe3
    unsupported: xjpz y19g
    unobservable: j2ef
  DECSED:
    pass: 012u 1lyt 29xq 3elf 3pig 3s6v 4w1b 4w5g 54rn 5xzm 6ecr 75to 83rk 8u0h 9cs9 9j1p az0m bbg9 d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fvii hay7 hpbk ig2c iiki iws7 j953 jhtn k2l5 kjbb klci kq6c kslf lgna men9 mpka ms8p mxby ndax o1ge oamr px7t q5vi qwdv ryyr t4x2 u7s9 un9e v3pm vjs4 vk83 vl8l vpv3 wn52 x7vk xa90 xifo xrcn y5vg yx6l zhio
    differs: wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    crash: bottom-right/part=1
    blocked: 3itu 6upk eq6c hxr3 i32h idx6 l2hx mivo t3oo uf0s vp4i z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 29xq 3elf 3pig 3s6v 4w1b 4w5g 54rn 5xzm 6ecr 75to 83rk 8u0h 9cs9 9j1p az0m d758 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn k2l5 kjbb kq6c l28c l7ji lgna men9 mpka ms8p mxby ndax o1ge oamr px7t q5vi qhva qwdv ryyr t4x2 u7s9 un9e v3pm vjs4 vk83 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    differs: wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 2mld 3itu 6upk i32h l2hx mivo t3oo uf0s z20n
  DECSERA:
    unsupported: 02el 0dau 134q 13lc 15ea 1z9s 29xq 2epv 2lgn 2u2m 36py 3gs9 3gti 452m 4w48 4w5g 5ilx 5pqt 5x8s 64y1 6b9z 6ojv 73ai 73xs 7rt5 8ssw 98ul 99vn 9jnl 9q97 9qje 9s2w aut0 b0mu b4yr b9za ba0i bbhu btdx c9kh cczw clya ctl6 d4zz d7bn e2dj ehhp emej eobg eqdg ffh8 g1j1 g2n7 g96z grbh gt62 h52f ha1h hao6 he1t hm4g hrdl hsum i0w8 iwqf iwya j2gf j31v jdy8 jmbc jo7f jwdz k5n4 kfro lhwi mw6y mxlf mywv n54g n7ub neeo nkjg ojpv oqrb ox20 p1dm p40w polp q2m4 q7sr qphk r5l3 r6zu rsuq sgnj sjh0 syg9 sywh szj0 tgld thnd v0fh v9mb w9qn wefe xmgd xoda xqfa y5vg y7df y9mc ybhy ydzy yklk z2p1 z48y zb9o zeff zf6z
    blocked: 1ek8 1gh5 6upk 8u8k 9b7t ag0z bqk4 fdid fwom g7fz hgzj idie iffb nk70 qecu ruae t97l tew5 tur1 wcgj wft0 zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 5nfv 8arv j54z jekj na19 o5nw ry7z
  DECSET.1003:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1004:
    pass: 3qe3 j54z o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.1005:
    pass: 3qe3 j54z ry7z
    unsupported: 5nfv o5nw
  DECSET.1006:
    pass: 0bny 3qe3 5nfv j54z na19 o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1011:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1014:
    pass: 3qe3
    unobservable: o5nw ry7z
  DECSET.1015:
    pass: 3qe3 j54z na19 ry7z
    unsupported: 5nfv o5nw
  DECSET.1016:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1020:
    pass: 3qe3
    unobservable: cq51
  DECSET.1021:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1022:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1023:
    pass: 3qe3
    unobservable: cq51
  DECSET.1034:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1041:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1042:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1043:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1044:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1045:
    unsupported: 02zs 28jq bnmg h1mt kbjk ng42 pven u45o yvjs zrpi
    blocked: 7k4k qilr
  DECSET.1046:
    unsupported: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m 5e5m 79f8 bk4d mbsj vkl8 wd1q
    differs: finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1048:
    pass: 9qw4 cnju lzba
  DECSET.1049:
    pass: 02zs 3zan 4mi5 a6jh akah bnmg dydw fkrl jlo4 kbjk msdd nkay nsqy qffp vkl8 vpq5 w0v1
    differs: clears-the-alternate-screen-when-set-twice wrap-pending
    blocked: 9wmv jpit
  DECSET.1050:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3
    unobservable: fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3
    unsupported: bqkw ur0r
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19 o5nw ry7z
    differs: is-reset-by-a-soft-reset
    unobservable: i3en
  DECSET.13:
    pass: 3qe3
    unobservable: j2ef
  DECSET.14:
    pass: 3qe3
    unobservable: cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2004:
    pass: 3qe3 j54z o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2026:
    pass: 26au 987j liyc
    unobservable: bh6s mzh8 yalc
  DECSET.2027:
    unsupported: ng42
    blocked: l5k0
  DECSET.2031:
    unsupported: ng42 rbay
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb ng42 nkay
  DECSET.21:
    pass: 3qe3
  DECSET.22:
    pass: 3qe3
  DECSET.23:
    pass: 3qe3
  DECSET.24:
    pass: 3qe3
  DECSET.29:
    pass: 3qe3
  DECSET.30:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.35:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88
    unobservable: ng42
  DECSET.41:
    unsupported: 02zs 164z dydw h1mt ln6q muz8 ng42 nsqy vf8e
    blocked: 8c95 jpit pdiw
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.45:
    pass: 02zs 164z 28jq 9r3f akah b29t bnmg dydw h1mt kbjk mr05 nawh ng42 nsqy rakj wi5z ws7c ylt0 yvjs zrpi
    blocked: 01j8 7k4k 8c95 9wmv ctiu fkrl jpit kdmy o1jq pdiw qilr vdwq wgt5 z6n7 zocm
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    pass: 5e5m 79f8 vkl8 wd1q wj3e
    differs: finds-the-alternate-screen-as-it-was-left
  DECSET.8452:
    pass: 3qe3
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 01c9 80f4 9d39 bkdq hxtl llm0 m186 t0v6 yv8m
    blocked: 0y7s 15fq 1e1g 2lzx 3tti 52a0 5dm3 5mgn 601l 7wic 88e2 8bvx 8di7 8h45 9zdl ah7i cv2o d758 dlst e3kb e4dn el8j f4dy g5v5 gwbm hay7 idx6 k8i7 lv8t mgn2 mlet nvqi oo9v pq54 pzoj q2vy qc1f qybr r8gw rcfn rfyt rh6z rlux t3oo t4vd vpq5 w3b4 wymj xy91 ze43 zwdg
    unobservable: rtgs
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    unsupported: kr11 munl p7kt
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
  DECSTBM:
    pass: 03mf 134q 15fq 1e1g 1k6e 2059 23dk 2wpw 2x2a 4jlg 4m91 5dm3 88sv 8qlx 9duj 9rfo 9t2q aj4a as3a bk9p btj2 d758 dqcy e3ko e4dn g1g2 g5v5 ga9s h7em hay7 hbym huyq ij4k jpfg lx44 na19 nmbv oo9v p8dx pgjr qcsp rqnr rtgs u1zq vpq5 wvk5 wyuu y5vg z4wq z5et zabm
    blocked: 0y7s 2pml 3res 6p97 828n a1u2 c1qk co0b dglt ezk4 idx6 j12c kqcy p8ml ppb1 rgah t1ww t3oo t4vd tmlr v1se ve5k we8g ywee
  DECSTR:
    pass: 02zs 0a1o 13up 164z 6qa7 9cqk akah atr8 b29t bnmg dydw fkrl gsvu gwqu hjbj hkl3 kbjk mqqt mv00 n6n7 njex nsqy tooe u4pg wi5z ws7c xpv4 ym8s z6ru zrpi
    differs: forgets-that-older-characters-were-protected
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: rolf
    blocked: adxk czcl kk5y
  DECTABSR:
    unsupported: 092f 6jj1 oj5g
  DECTCEM:
    pass: dirs l6i3 u7dm
  DECTEK:
    unsupported: i7zo vtjk w7k7
  DECTST:
    pass: truk
  DECTTC:
    pass: truk
  DECUDK:
    pass: 3qe3
    unobservable: cb3q g9ys
  DECVERP:
    pass: truk
  DECVTS:
    pass: truk
  DECXCPR:
    pass: 02zs 164z akah bnmg cf1f dydw kbjk nsqy wi5z ws7c zrpi
    differs: counts-from-the-top-margin-in-origin-mode origin wrap-pending
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 4ss8 5j57 6ag9 6u62 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w d6la d758 dcjx ddny e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u h6kj h7gm h8yo hay7 ijgj jii5 knpo kslf kxvf lgna lqqu mi3d n4ge na19 nime noze o1ge okg0 pa1u pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wrmk wun7 xa90 xch9 xirm y5vg z3ja
    hang: middle/n=huge
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    differs: makes-one-byte-a-character
    unsupported: t4z6
    blocked: 1oj5
  DOCS.UTF-8:
    pass: 4dau
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh icm4
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 2ado 2alj 3kuk 3zxa 44ek 47a2 4813 4ikk 4lzm 4w5g 4y47 5hjz 5j57 6ag9 8a7j 8c7w 8esc 8h2e 8n79 a6jh amrn atoa b72e before-wide/n=absent bj2k cn3x d6la d758 ddny emy4 eqx6 esqs f1w8 fpsh fvii fwvk g3hg g5v2 gj8u h8yo hay7 hkre hpbb ihv7 ijk6 jhtn jii5 kdsx kyvg lafi lgna mf7q mi3d n16c n4ge na19 nime ntun o1ge okg0 pa1u pbkj protected/n=last pugy qoc2 ra9d rh48 s60k si0q sk7t swwa sx1w tj06 tmth u7s9 uvfc v3pm vn5r vpq5 w0ue wl61 xa90 xch9 xifo xobp xssm y793 yo9h z3ja
    blocked: 0bay 1wmc 1y4j 47ox 4mkz 4ptg 6upk 80sw 8rnq 8suy 99u6 9atm 9gew 9tpb c23f cm8x dfum dujy fc5u gaqi giq2 h3tn idx6 jbcs kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq s7jh syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  ED:
    pass: 012u 1e1g 1j5y 1lyt 366j 37wr 3elf 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5xzm 6ecr 75to 83rk 8u0h 9cs9 a6jh bbg9 cbit d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fjx1 fvii h9wo hay7 hpbk iiki ijgj iws7 ixgq j953 jhtn k2l5 kjbb knpo kq6c kslf lgna m68d men9 mpka ms8p mxby n9x5 na19 ndax nkay o1ge oamr oke3 px7t q5vi qwdv t4x2 u7s9 un9e v3pm vjs4 vk83 vl8l vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg yx6l zhio zwew
    differs: wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    crash: bottom-right/part=1
    blocked: 1y4j 3itu 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi l2hx ljyo mivo n98f q66b qesa qf4l qfiv t3oo tyme uf0s vp4i ycru z20n
  ED.3:
    pass: b0nr dbdf ehnj
  EL:
    pass: 012u 1e1g 3elf 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5xzm 6ecr 75to 83rk 8u0h 9cs9 a6jh d758 daeu ddny e4dn ekuy eqx6 eqxx fvii h9wo hay7 icjo iiki iws7 ixgq j953 jhtn k2l5 kjbb kq6c l28c l7ji l8d3 lgna men9 mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qwdv s1j2 t4x2 u7s9 un9e v3pm vjs4 vk83 vpq5 vpv3 x7vk xa90 xch9 xifo y4to yx6l zhio zwew
    differs: wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi l2hx ljyo mivo n98f q66b qesa qf4l qfiv t3oo tyme uf0s vp4i ycru z20n
  EM:
    pass: d96a
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    pass: d96a
  EPA:
    pass: d96a
    blocked: rvhs
  ERM:
    pass: d96a
  ESA:
    pass: truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a
    unobservable: j2ef
  FETM:
    pass: d96a
    unobservable: j2ef
  FF:
    pass: 164z b29t dydw knuk ws7c
  FNT:
    pass: truk
  FOCUS.IN:
    unobservable: 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    unobservable: 4znv 6rup rwy3 tp8b
  FS:
    pass: d96a
  GATM:
    pass: d96a
    unobservable: j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk
  GIGI.SETUP:
    pass: truk
  GRCM:
    pass: d96a
  GS:
    pass: d96a
  GSM:
    pass: truk
  GSS:
    pass: truk
  HEM:
    pass: bgvt d96a
    unobservable: j2ef
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    pass: ap9p el94
  HISTORY.DL:
    pass: noh1
    differs: keeps-lines-that-are-deleted-at-the-top split
  HISTORY.ED:
    pass: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p 7ni8 f25g vpq5
    differs: outlasts-a-full-reset
  HISTORY.REGION:
    pass: 43b1 euxl penr
    blocked: l4o1
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: penr
    differs: keeps-no-more-rows-than-the-region-has keeps-the-rows-that-go keeps-the-rows-that-leave-a-region-at-the-top split
  HISTORY.WRAPS:
    pass: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs 164z akah bnmg jasf kbjk njex wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    unsupported: g1gk
    blocked: 362a
  HPA:
    pass: 0svr 192v 4yh4 5wq6 609a 7c7g 8dc6 8fhy 9mt0 9wip akps d758 d9ic hay7 jsxl mf7q oqxp rfjs tkrm y4ec y5vg
    fail: origin/column=0 origin/column=1 origin/column=absent origin/column=last origin/column=past origin/usual
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo ljor maja nl2t nsfj stn5 uhqa
  HPR:
    pass: 4813 4ikk 5j57 6ag9 8n79 amrn atoa cn3x d758 hay7 jii5 mf7q mi3d n16c nime o1ge okg0 pa1u qoc2 tmth u71u v3pm vn5r
    fail: keeps-its-row-in-origin-mode origin/n=0 origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual
    blocked: 1wmc 1y4j 47ox 4mkz 4ptg 80sw 8rnq 8suy 9atm 9gew 9tpb c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b a6jh akah b29t dydw fkrl h1mt iw0l kbjk kfso nsqy v8a6 ykdf
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  HTS:
    pass: 02zs 8g1e akah fkrl gake gk9o njex nsqy
    blocked: 8c95 jpit
  HVP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1rz0 1z58 20bj 4f7d 5wq6 609a 7c7g 7t7n 8dc6 8fhy 8kae 95vh 9mt0 9wip akps bxfm d758 d9ic e4dn fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q oo9v oqxp p2i4 psfp rfjs snzh swds t5ys tkrm wlyv xevj y4ec y5vg zbq5
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu idx6 j5vo j9od jx2o ljor maja nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  ICH:
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 8a7j 8c7w 8esc 8h2e 8n79 8p78 a6jh alkl amrn asxm atoa b72e bj2k bwg9 c32w cn3x d6la d758 ddny e4dn efmd eqx6 esqs f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj ijk6 jfww jhtn jii5 kdsx knpo kxvf kyvg lgna lqqu mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pu8w pugy qoc2 r4ek ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 t6n2 tj06 tmth tt0s tzqn u7s9 uvfc v3pm vn5r vpq5 w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  IL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 5j57 6ag9 6u62 7s05 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w d6la d758 dcjx ddny e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u gr53 h7gm h8yo hay7 ijgj j6ig jii5 knpo kslf kxvf lgna lqqu mi3d n4ge na19 nime noze o1ge okg0 pa1u pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wun7 xa90 xch9 xirm y5vg z3ja
    hang: middle/n=huge
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  IND:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl heyv kbjk knuk nsqy tooe wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 8ohu akah alkl bnmg fkrl g59g rpm7 ws7c zde3
  JFY:
    pass: truk
  KAM:
    pass: 3qe3 6yl3 ry7z
    unsupported: o5nw
  KEY.8-BIT:
    unobservable: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    unobservable: myyq uam7
  KEY.BACKSPACE:
    unobservable: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    unobservable: 998i rwrk
  KEY.CTRL:
    unobservable: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow r9vd srh7 ys0l
  KEY.CURSOR:
    unobservable: 09qw 6kam djc5 dtdg o1l9
  KEY.CURSOR.APPLICATION:
    unobservable: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    unobservable: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    unobservable: 1aoc ka4f xkyg yws2
  KEY.DOWN:
    unobservable: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
  KEY.ECHO:
    unobservable: 6m5r azr6
  KEY.EDITING:
    unobservable: 07jf 3sjr 6akm 8qgm i9c4 ohok p0uu sv3n
  KEY.END:
    unobservable: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
  KEY.ESCAPE:
    unobservable: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    unobservable: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
  KEY.F13-F20:
    unobservable: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    unobservable: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    unobservable: 3q4z 5ea9 l2wu
  KEY.HOME:
    unobservable: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
  KEY.INSERT:
    unobservable: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    unobservable: 2ndu 5ium ib04 sw76 toq1
  KEY.KEYPAD.CURSOR:
    unobservable: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx
  KEY.KEYPAD.DECNKM:
    unobservable: 1fvt 948g fdfb jzez
  KEY.KEYPAD.DIGITS:
    unobservable: 3ias
  KEY.KEYPAD.MODIFIED:
    unobservable: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i xmen
  KEY.KEYPAD.NUM-LOCK:
    unobservable: 2iuy 3d4w 82nu a3ri c4v6 duae e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    unobservable: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke itm6 mnb6 mw24 oofu qpji sqn6 urru vks5 vrvj x958 yi0u zyks
  KEY.KEYPAD.OPERATORS:
    unobservable: 3tvy dns0 hwjj obv1 qgeu uo5x xxv9
  KEY.KEYPAD.PF:
    unobservable: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    unobservable: 13ch 6pw5 j10c j6sx mgsn phl3 xbhj y7g7 ysen
  KEY.KITTY.ALTERNATE:
    unobservable: 2n3q 3dhs 98te b7hw kjku ub5s
  KEY.KITTY.DISAMBIGUATE:
    unobservable: 2j4i 3i5y 4znq 5krv 6rfx 7rnz 7zns aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 z2mr zi8h zxly
  KEY.KITTY.EVENTS:
    unobservable: 40fy 8bi2 9ojo aisw bz5k e4q8 oufz vsdj wqy9 x5k7
  KEY.KITTY.KEYPAD:
    unobservable: 2ryu 2z89 4g9v 4ujk 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    unobservable: 02nd 0z3d 3dhs 68so 7sns bzqx jr7a
  KEY.KITTY.MODIFIER:
    unobservable: duj4 qd6s
  KEY.KITTY.TEXT:
    unobservable: 1f8g 1ryx 7gqg eqxf ub5s yohz
  KEY.KITTY.TWO-FORMS:
    unobservable: 5fn7 aurp nt7n qz59
  KEY.LEFT:
    unobservable: 0jld 8dk2 9mua 9udx dt9k o1l9 pmxw wri4 x4a2
  KEY.LEGACY:
    unobservable: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    unobservable: 5llh
  KEY.LOCKED:
    unobservable: u26b uaai
  KEY.META:
    unobservable: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    unobservable: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unobservable: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    unobservable: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    unobservable: l1a4 mcfx xgtj
  KEY.NAMED:
    unobservable: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    unobservable: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    unobservable: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
  KEY.OTHER.2:
    unobservable: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 6nlz 7pmg 7uq7 7v9q a53g cjra gc68 i28o i4ow i74h iupo m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
  KEY.OTHER.3:
    unobservable: xx39
  KEY.PAGE:
    unobservable: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    unobservable: i1m7 vwf2
  KEY.RETURN:
    unobservable: 2r6k ajj6 bkjs fnvm i9mc
  KEY.RIGHT:
    unobservable: 1e4j 6rt5 a2sw djc5 g5cw h2t1 p857 uhu9 utwo
  KEY.SUN.CURSOR:
    unobservable: 2lv1
  KEY.SUN.FUNCTION:
    unobservable: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    unobservable: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    unobservable: j151 uam7
  KEY.TEXT:
    unobservable: 3xnk 8qgm 905v 9g8o gbc1 iccm ivww oz7w vdw5 whlg
  KEY.UP:
    unobservable: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
  KEY.USER:
    unobservable: 3jkl 3sc7 7jn2 ck12 cqa4 lv0f z9nk
  KEY.VT220.COMMA:
    unobservable: c4cu epey wj8d
  KEY.VT220.EDITING:
    unobservable: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    unobservable: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    unobservable: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    unobservable: 8c6x 95en ct10 czlo i7co kva4 zcnf
  KEY.VT52.CURSOR:
    unobservable: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    unobservable: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oh6c qia0 s47j stw6 wlm0
  KEY.VT52.PF:
    unobservable: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    unsupported: 1bkw 6ie8 7tiv 9pf4 ciwe dnz0 dzvh f4i0 fgan jtrt k4jg ky7d l7vb lmb0 na19 ofvz p755 qfr4 u768 udvp xdmd zanm
    blocked: hm84
  KITTY.GRAPHICS.DELETE:
    unsupported: 32j0 3izs 4yqs 5e4s 9twl bcaf jbyq ste7 ulqa x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    unsupported: 09bz 1p9h 65uu 6h9q 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv ulxp w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    unsupported: ajpw b45y fgyn ut6a xyk1 y02l
  KITTY.GRAPHICS.PUT:
    unsupported: 2q9g 3ufj 8xc9 a2yp lume m8s7 qq1p v7q8 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    unsupported: 1an9 9mhv daty
  KITTY.GRAPHICS.SCREEN:
    unsupported: 62zn bs3o dny7 jkrl qr3y r0ca shqs uc8z vd3x yzqv
  KITTY.POP:
    blocked: a6k7 b9kk fgv0 g9me na19 o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd grn8 i7f0 j9ln pb63 v9dr
  KITTY.QUERY:
    unsupported: 1e1g 7abu 7bg9 a6jh nkay
  KITTY.SET:
    blocked: 0re1 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g a6jh akah b29t bkxk bnmg dydw fkrl h9wo kbjk knuk na19 nkay nsqy rndy tooe w678 wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  LNM:
    pass: 4xdf f9pf nald pzgm
  LS1R:
    differs: leaves-the-lower-half-alone
    blocked: krgh
  LS2:
    pass: 19l1 6a6m nhaa uzwp
  LS2R:
    differs: leaves-the-lower-half-alone
    blocked: 5tmz
  LS3:
    pass: 19l1 4h8g pa8g uzwp
  LS3R:
    differs: leaves-the-lower-half-alone
    blocked: msk5
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3
    unobservable: 0cro vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    unsupported: 0qqd 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 6o00 9mgz cl6n fqgh ixsf mw1w p02c rayj s5gq u04a viye
    blocked: nsyg
    unobservable: pmjb
  MOUSE.EXTRA:
    unsupported: 8w5i hiiu lcjk myjh vuif
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 6ul4 al48 bvus fh1y hu5d kqw6 nsyg seki x6e3 zlra
  MOUSE.MODIFIERS:
    unobservable: 0cdj dnaq e8dk fg9g ls9r nsyg p2jb pmjb
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey dy24 kjec
    differs: after/DECSET.1016
    unsupported: nsyg
    unobservable: ckxo pmjb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb u89v ux7h
    blocked: 6zat 8cbd t56y
  MOUSE.PIXELS:
    pass: 286e fnel
  MOUSE.READLINE-DELETE:
    unsupported: 9yjp
  MOUSE.READLINE-MOVE:
    unsupported: 7q7b a1o9 hrdj
  MOUSE.READLINE-PASTE:
    unsupported: '7178'
  MOUSE.SCROLL:
    unsupported: 233n 8whg 9bft 9mh9 jna9 z0t2
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ffb0 jeel m94t mav8 mrx9 n7or vnnx y6ia ywlb zg8b
    differs: after/DECSET.1016
    blocked: 1w3t wcbm
  MOUSE.TILT:
    pass: 3ywm 9ybu u04a
    differs: reports-the-release
  MOUSE.URXVT:
    unsupported: m94t nj5i xsy4 y6mi zxqn
    blocked: wcbm
  MOUSE.UTF8:
    pass: 51bu wnb4
    blocked: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k qy3l
    unsupported: nsyg
    unobservable: 0cdj 77hx pmjb
  MOUSE.X10:
    pass: 419k 6o00 c9mz g5k3 htyk u04a ybjk
    unobservable: '5317'
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl h2yd kbjk nsqy tooe wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn xg5z
    unobservable: n0yl
  OSC.1:
    pass: 7qf8 uxbn
    unobservable: n0yl
  OSC.10:
    pass: 7qf8
    blocked: 9g7x g8wt z8a3
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    unsupported: 1e1g 7qf8 8g2u 9g7x a6jh bjgn vpq5
  OSC.104:
    pass: 7qf8
    blocked: bd5t lb5l rwm0 x6eq
  OSC.105:
    pass: 7qf8
    blocked: x6eq
  OSC.106:
    pass: 7qf8
    unobservable: yce2
  OSC.11:
    pass: 7qf8
    blocked: z8a3
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    unsupported: 1e1g 7qf8 8g2u a6jh bjgn vpq5
  OSC.110:
    pass: 7qf8
    blocked: x6eq
  OSC.111:
    pass: 7qf8
    blocked: x6eq
  OSC.112:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.113:
    pass: 7qf8
    blocked: x6eq
  OSC.114:
    pass: 7qf8
    blocked: x6eq
  OSC.115:
    pass: 7qf8
    blocked: x6eq
  OSC.116:
    pass: 7qf8
    blocked: x6eq
  OSC.117:
    pass: 7qf8
    blocked: x6eq
  OSC.118:
    pass: 7qf8
    blocked: x6eq
  OSC.119:
    pass: 7qf8
    blocked: x6eq
  OSC.12:
    pass: 7qf8
    blocked: 1e1g a6jh vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.12.QUERY:
    unsupported: 8g2u
  OSC.13:
    pass: 7qf8
    blocked: z8a3
  OSC.13.QUERY:
    unsupported: 8g2u
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8
  OSC.1337.FILE:
    unsupported: 1p9h 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q u9we y07o
  OSC.14:
    pass: 7qf8
    blocked: z8a3
  OSC.14.QUERY:
    unsupported: 8g2u
  OSC.15:
    pass: 7qf8
    blocked: z8a3
  OSC.15.QUERY:
    unsupported: 8g2u
  OSC.16:
    pass: 7qf8
    blocked: z8a3
  OSC.16.QUERY:
    unsupported: 8g2u
  OSC.17:
    pass: 7qf8
    blocked: z8a3
  OSC.17.QUERY:
    unsupported: 8g2u
  OSC.18:
    pass: 7qf8
    blocked: z8a3
  OSC.18.QUERY:
    unsupported: 8g2u
  OSC.19:
    pass: 7qf8
    blocked: z8a3
  OSC.19.QUERY:
    unsupported: 8g2u
  OSC.2:
    pass: 7qf8 bjgn i1f1 kg2f q351 xg5z
    unobservable: ae29
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 7qf8
    blocked: 38vl wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq f6ll llc7 m704 vn9i w1oy yvqj
  OSC.4.QUERY:
    unsupported: 1i94 2wx8 7qf8 a118 bjgn
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 7qf8
    blocked: 0ras zdfd
  OSC.5.QUERY:
    unsupported: 2wx8 7qf8
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    unsupported: rh0u
  OSC.51:
    pass: 7qf8
  OSC.52:
    pass: 2bg4 7qf8
    unobservable: 1q4s 22yb 6u7u 7kb3 oe0l
  OSC.52.QUERY:
    unsupported: 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8
    unobservable: yce2
  OSC.60:
    unsupported: 0n92
  OSC.61:
    unsupported: 0n92
  OSC.62:
    unsupported: 0n92
  OSC.66:
    unsupported: 1uc4 bjgn mlp2 q7ay r8c4 txdw y9zp
  OSC.66.SCALE:
    unsupported: 28f2 4v7c q7ay y07d
  OSC.7:
    pass: 7qf8
    unobservable: 0kfm
  OSC.777:
    pass: 7qf8
  OSC.8:
    pass: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: dorc khmw qd8x u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja
  OSC.99.QUERY:
    unsupported: 62su
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    pass: 7qf8
    unobservable: n0yl
  OSC.SUN-TITLE:
    pass: 7qf8
    unsupported: xg5z
  PAD:
    pass: truk
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon wok1
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: 3cl3 cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PARSE.OSC-BEL:
    pass: 08hs btd3
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh j1o0 jcep js2w lrnn mn2f n9rh odko y3qt yqq3
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0
  PASTE.BRACKETED:
    unobservable: 1ljw 2gwt 5p7b 6o00 fbjo gnbr ihzi nofd ojk4 wjy9
  PASTE.NEWLINES:
    unobservable: e7nr f0fb
  PASTE.PLAIN:
    unobservable: 1ljw 5os3 5p7b 6hs8 ld0u okuq
  PASTE.QUOTED:
    unobservable: 7ad6 e3s2 npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea 45gk d96a kl07 riy0
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a
    unobservable: j2ef
  QUAD:
    pass: truk
  REFLOW:
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 0bmt 3kn2
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 4fu4 8ybs fuo0 rehm v584
    blocked: 2mlu
  REFLOW.STYLES:
    pass: k4dm l2rn yv1c
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 0dyx 3hx2 bist p702
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74
  REP:
    pass: 01d0 0884 16ww 1v2a 23ab 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 8xaw amrn atoa b2r2 b72e bwg9 d758 ddny efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n4ge nime o1ge okg0 pa1u pu8w pzrl qoc2 rny9 s60k sk7t sx1w tmth v3pm z1la
    differs: prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4
    hang: middle/n=huge
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 kvld
  RESIZE.SETTINGS:
    pass: 0cza 3bxk ie00 yhrh
    blocked: h8pe
  RI:
    pass: 02zs 164z 1e1g 9emj akah b29t bnmg dydw fkrl kbjk na19 npde nsqy oics tooe vpq5 wi5z ws7c z5nz zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  RIS:
    pass: 02zs 0a1o atr8 b29t bnmg dydw fkrl gwqu mg92 mqqt mv00 niji nqzf o0le ooxn pqw7 pxsd tm89 tnmt tooe uzn6
    fail: resets-new-line-mode shows-the-cursor
    blocked: 8c95 jpit
  RM:
    pass: 48wg aaga utmy
  RS:
    pass: d96a
  S7C1T:
    pass: d96a
    blocked: w4l4
  S8C1T:
    unsupported: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: 1jk0 iosf q3mj zaee
    blocked: 1mn5
  SCOSC:
    pass: 02zs 164z 4d1c akah bnmg cnju dydw fkrl kbjk l661 njex nsqy ps09 s292 tooe wi5z ws7c x2n7 zrpi
    differs: wrap-pending
  SCS.0:
    pass: 24it 7ayi cup4 do15 sonh t6z1 u7g7 vnub
    differs: has-a-blank-in-place-of-the-underscore
  SCS.1:
    pass: d96a
    unsupported: b6v5
  SCS.2:
    pass: d96a
    unsupported: b6v5
  SCS.4:
    pass: 5e9t xqzi
    differs: has-its-other-characters
  SCS.5:
    pass: xqzi
  SCS.6:
    pass: xqzi
  SCS.7:
    pass: xqzi
  SCS.9:
    blocked: xqzi
  SCS.A:
    pass: nwpq uq2v uqlj
    differs: is-the-upper-half-of-latin-1-on-a-later-terminal
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    pass: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a
  SCS.E:
    pass: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    blocked: xqzi
  SCS.GRAVE:
    blocked: xqzi
  SCS.GREEK:
    pass: d96a
  SCS.H:
    pass: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    pass: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    unsupported: rqhr
    blocked: nkuo
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    blocked: 5e9t xqzi
  SCS.Q:
    pass: 2p8s 5e9t xqzi
  SCS.R:
    pass: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a
  SCS.SERBO-CROATIAN:
    pass: d96a
    unsupported: 863z
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    unsupported: fr6p q3ko rqhr
  SCS.SWISS:
    pass: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    unsupported: 10vy 4mrx ejjo x8jy
  SCS.TURKISH:
    pass: d96a
  SCS.Y:
    pass: 2p8s 5e9t xqzi
  SCS.Z:
    pass: 2p8s 5e9t xqzi
  SD:
    pass: 0ccj 1fi7 34gb 4813 4oxk 4y47 8c7w 8n79 bj2k cn3x d758 dnj2 e4dn eu8t g5v2 gg4f h7gm h8yo krk3 kslf kxvf mf7q nhbv nime okg0 pa1u t2k7 tj06 tt0s tzqn ubh3 v8b4 wfdq xa90 xch9 y5vg z3ja
    differs: above-margins/n=0 alternate/n=0 below-margins/n=0 coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual inside-margins/n=0 middle/extra middle/n=0 origin/n=0 wrap-pending/n=0
    hang: middle/n=huge
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SD.CARET:
    unsupported: 4813 4ikk d758 hay7 krk3 n16c nime okg0 pa1u
    blocked: 27fu 4r87 b3hv l7ho roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: d96a wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 9q5f a6jh arbl b29t br93 cr6e dsdr dupm f8nt h9wo or40 urbx vpq5 waiq x2v5
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo vpq5
  SGR.10:
    pass: d96a l4ah
  SGR.100:
    pass: ituj
  SGR.101:
    pass: uilo
  SGR.102:
    pass: ih6n
  SGR.103:
    pass: rsl6
  SGR.104:
    pass: zmzg
  SGR.105:
    pass: q3oh
  SGR.106:
    pass: 8rr3
  SGR.107:
    pass: 0aqf
  SGR.11:
    pass: d96a l4ah
  SGR.12:
    pass: d96a l4ah
  SGR.13:
    pass: d96a l4ah
  SGR.14:
    pass: d96a l4ah
  SGR.15:
    pass: d96a l4ah
  SGR.16:
    pass: d96a l4ah
  SGR.17:
    pass: d96a l4ah
  SGR.18:
    pass: d96a l4ah
  SGR.19:
    pass: d96a l4ah
  SGR.2:
    pass: nbnd
  SGR.20:
    pass: d96a l4ah
  SGR.21:
    pass: dgcv
  SGR.22:
    pass: dard iw96 szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 knt1 pq14
  SGR.25:
    pass: 45s9 iw96
  SGR.26:
    pass: d96a l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    pass: f8v6 iw96
  SGR.29:
    pass: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    pass: ai6z
  SGR.31:
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo nkay uvb8 vpq5
  SGR.32:
    pass: uvav
  SGR.33:
    pass: b5tv
  SGR.34:
    pass: vk7s
  SGR.35:
    pass: ywgg
  SGR.36:
    pass: 4t86
  SGR.37:
    pass: w5ay
  SGR.38:
    pass: 2ijd
    unsupported: ehzr
  SGR.38.2:
    pass: 6lwd dlfs i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part
  SGR.38.2.COLON:
    pass: 5wmj 64mn n1x7 rmad x1ed
    differs: does-without-the-colour-space
  SGR.38.5:
    pass: 09hj 0k9d 3v8r 8op1 cdn0 d758 im34 kb8y lctp megg mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 middle/colour=256
  SGR.38.5.COLON:
    pass: 5sba n1x7 rmad tutv uz61
    differs: ignores-an-index-over-255
  SGR.38.COLON:
    pass: hi5a
    differs: skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96 pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    pass: rmad to86
  SGR.4.3:
    pass: 7igf evou mx8a rmad xb74
  SGR.4.4:
    pass: ig8f rmad
  SGR.4.5:
    pass: hs64 rmad
  SGR.40:
    pass: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t
  SGR.42:
    pass: 7g0p
  SGR.43:
    pass: 07qv
  SGR.44:
    pass: gcb0
  SGR.45:
    pass: rub2
  SGR.46:
    pass: bwk1
  SGR.47:
    pass: xmu2
  SGR.48:
    pass: 2ijd
    unsupported: ehzr
  SGR.48.2:
    pass: 6lwd dlfs ev8k i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part
  SGR.48.2.COLON:
    pass: 5wmj 64mn n1x7 rmad x1ed
    differs: does-without-the-colour-space
  SGR.48.5:
    pass: 09hj 0k9d 3v8r 8op1 cdn0 d758 im34 kb8y lctp megg mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 middle/colour=256
  SGR.48.5.COLON:
    pass: 5sba n1x7 rmad tutv uz61
    differs: ignores-an-index-over-255
  SGR.48.COLON:
    pass: hi5a
    differs: skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    pass: 3dpp
  SGR.50:
    pass: d96a l4ah
  SGR.51:
    pass: d96a l4ah
  SGR.52:
    pass: d96a l4ah
  SGR.53:
    pass: br8n d0tw
  SGR.54:
    pass: d96a l4ah
  SGR.55:
    pass: g3qc gbas
  SGR.56:
    pass: d96a l4ah
  SGR.57:
    pass: d96a l4ah
  SGR.58.2:
    unobservable: lo9q
  SGR.58.2.COLON:
    unobservable: lo9q
  SGR.58.5:
    unobservable: kb8y lo9q u9sz
  SGR.58.5.COLON:
    unobservable: lo9q u9sz
  SGR.59:
    unobservable: f85g
  SGR.6:
    unsupported: 3dpp
  SGR.60:
    pass: d96a l4ah
  SGR.61:
    pass: d96a l4ah
  SGR.62:
    pass: d96a l4ah
  SGR.63:
    pass: d96a l4ah
  SGR.64:
    pass: d96a l4ah
  SGR.65:
    pass: d96a l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 vpq5
  SGR.8:
    pass: l9m5
  SGR.9:
    pass: c19c
  SGR.90:
    pass: h0pu
  SGR.91:
    pass: 1bmc
  SGR.92:
    pass: d14g
  SGR.93:
    pass: ma97
  SGR.94:
    pass: m2eh
  SGR.95:
    pass: 5b2y
  SGR.96:
    pass: '9350'
  SGR.97:
    pass: 7jvn
  SGR.COLON:
    differs: leaves-the-foreground-alone skips-the-value-and-its-parts
  SI:
    pass: 1bhd bt1o
  SIXEL:
    unsupported: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn uz1t vpq5 yj0l zbm7 zdil zwty
  SIXEL.COLOUR:
    unsupported: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    unsupported: 940f es7s g0fn t3ey tg2a vj2n
  SIXEL.RASTER:
    unsupported: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    unsupported: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z vpq5 w4x1 yzqv
  SL:
    pass: 0884 16ww 1fi7 2alj 34gb 3adg 44ek 4813 4ikk 4lzm 4oxk 5j57 6ag9 788j 8a7j 8c7w 8esc 8h2e 8n79 9flv 9zni amrn atoa b72e cn3x d6la d758 dcjx ddny dnj2 e4dn eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijk6 jfww jhtn jii5 kslf kxvf lgna mf7q mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pugy qoc2 ra9d rh48 s60k sk7t swwa sx1w t2k7 t9tk tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wfdq wl61 xa90 xifo xobp xssm y5vg y793 yo9h z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SM:
    pass: aaga utmy zwnp
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vuoi
  SPI:
    pass: truk
  SR:
    pass: 0884 16ww 1fi7 2alj 34gb 3adg 44ek 4813 4ikk 4lzm 4oxk 5j57 6ag9 788j 8a7j 8c7w 8esc 8h2e 8n79 9zni amrn atn0 atoa b72e cn3x d6la d758 dcjx ddny dnj2 e4dn eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijk6 jfww jhtn jii5 kslf kxvf lgna mf7q mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pugy q7es qoc2 ra9d rh48 s60k sk7t swwa sx1w t2k7 tmth tt0s txna tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wfdq wl61 xa90 xifo xobp xssm y5vg y793 yo9h z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SRM:
    pass: 3qe3 o5nw wdct
    unsupported: 5nfv ry7z
  SRS:
    pass: truk
  SRTM:
    pass: d96a
    unobservable: j2ef
  SS2:
    unsupported: ac7w nj6v oq1k rarx veq0
  SS3:
    unsupported: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1e1g 1fi7 34gb 4813 4ikk 4oxk 4y47 8c7w 8esc 8n79 a6jh bj2k cn3x d6la d758 dcjx dnj2 e4dn eu8t f1w8 fgfk g3hg g5v2 gg4f gj8u h2u5 h7gm h8yo hay7 kslf kxvf lgna mf7q na19 nhbv nime noze okg0 pa1u si0q t2k7 tj06 tt0s tzqn ubh3 v8b4 vn5r vpq5 w0ue wfdq xa90 xch9 y5vg z3ja
    hang: middle/n=huge
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SUB:
    pass: 1n2b 3qe3 630r pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc hay7 hbyu ok1i sm9u wg48
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 6ero 76ls 76ol 8r8f 9yr8 a4p9 bb0f d8xi e3th fzwk iad5 itgh jn7i jw7r kg6p l0ad mhr5 pf2b phuv qk5n t1ml t787 u03q xmqp z69e zzwv
    differs: kept/conjunct kept/flag kept/text-selector measured-before-last-column/conjunct measured-in-last-column/conjunct measured-in-last-column/flag measured-in-last-column/text-selector measured/conjunct measured/text-selector shifted/conjunct shifted/flag shifted/text-selector split-across-writes/conjunct split-across-writes/text-selector
    unsupported: fdmv
    blocked: 0can 1a1n cao6 chji cjk9 cq2m lvl1 m0u0 m4sz p3tx pvkt q552 qhu4 sfit xfvw xiyo xsyi
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 6y03 8qny kgj0 wbzq zeu9
    differs: takes-no-cell-after-its-base-was-erased takes-no-cell-at-the-start-of-a-line takes-no-cell-on-an-inserted-row
  TEXT.EMOJI:
    differs: a-skin-tone-takes-cells-of-its-own fits-the-last-two-columns is-blanked-when-half-of-it-is-erased is-concealed-whole leaves-the-one-before-it-when-it-has-no-room leaves-the-pen-colour-in-a-half-that-is-cut-off moves-whole-when-cells-are-deleted-before-it moves-whole-when-cells-are-inserted-before-it split takes-two-cells takes-two-cells/split=1 takes-two-cells/split=2 takes-two-cells/split=3 wraps-whole-from-the-last-column
  TEXT.MALFORMED:
    differs: a-byte-that-is-never-valid-shows-as-one-replacement a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed a-lead-byte-starts-afresh a-sequence-that-a-letter-cuts-short-shows-as-one a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    fail: characters-of-each-length-stay-whole/split=11
    blocked: dwwl
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 7x19 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq usar v83f vpq5 x973 yf82 zxmn
    differs: leaves-the-last-cell-as-it-was-when-it-wraps
  TMUX.PASSTHROUGH:
    unobservable: n37u
  TSM:
    pass: d96a mkmg
    unobservable: j2ef
  TSS:
    pass: truk
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a
    unobservable: j2ef
  VPA:
    pass: 0cfq 1ck3 1e1g 1rz0 1z58 20bj 4f7d 8kae a6jh d758 e4dn fa5t fm0q gbob hay7 hdkb ihg2 iqx6 jchk k6ji ls6n mf7q na19 psfp qw0k svy3 t5ys vpq5 wlyv xevj y5vg zbq5
    blocked: 0x0u 4r87 5ccl 5foo 82fh dyav fyip idx6 j9od jx2o q1h9 ux81 v3kc
  VPR:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 amrn atoa bj2k bwg9 c32w cn3x d758 dnj2 efmd g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo knuk lqqu mf7q mi3d n16c nime noze o1ge okg0 pa1u pu8w qoc2 rp92 si0q t2k7 tj06 tmth tt0s tzqn v3pm vn5r xa90 xch9 xirm y5vg z1la z3ja zg1y
    fail: counts-from-the-cursor-in-origin-mode origin/n=0 origin/n=1 origin/n=absent origin/usual
    blocked: 27fu 4r87 9atm b3hv c23f idx6 l7ho l8q8 oamz roeb v259 yirf
  VT:
    pass: 164z b29t dydw knuk ws7c
  VT125.WAVEFORM:
    pass: truk
  VT52.ANSI:
    blocked: h3iq ugqm urk6
  VT52.ASCII:
    blocked: emxv
  VT52.CUB:
    blocked: 02zs 164z akah dydw h3tk kbjk mmdz nsqy zrpi
  VT52.CUD:
    blocked: 02zs 164z 8sby a1tv akah dydw kbjk nsqy zrpi
  VT52.CUF:
    blocked: 02zs 164z akah dydw kbjk ms8n nsqy zrpi
  VT52.CUP:
    blocked: 0cwd 4kd6 jnhm jybb u6ft wy2v
  VT52.CUU:
    blocked: 02zs 164z akah dydw kbjk nsqy pex6 w96z zrpi
  VT52.ED:
    blocked: 02zs 164z akah dydw kbjk nsqy qyqe zrpi
  VT52.EL:
    blocked: 02zs 164z 2oif akah dydw kbjk nsqy zrpi
  VT52.GRAPHICS:
    blocked: 7omv lg8y mgfo
  VT52.HOME:
    blocked: 02zs 164z 1n28 akah dydw kbjk nsqy zrpi
  VT52.IDENTIFY:
    blocked: 5s4a
  VT52.KEYPAD:
    pass: vuzg
    blocked: d96a vodk
  VT52.NUMERIC:
    pass: vuzg
    blocked: d96a vodk
  VT52.RI:
    blocked: 02zs 164z akah dydw kbjk kfbm nsqy pex6 zrpi
  VTS:
    pass: d96a
  XTCHECKSUM:
    pass: d96a
    blocked: 0zm3 3x1v 6jts 6l7m 6xoq bbhu dj7z f8oz fs68 gxv0 hf00 hlfb lxnq uq0q vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: yq4c
    unobservable: 23fl
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke jjy3 ond8 vpq5
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh hi1e lb23 vpq5 wztu zg88
  XTGETXRES:
    unsupported: 6005 i4z6 wox4
  XTHIMOUSE:
    differs: does-not-scroll
    unsupported: wkaf
  XTMODKEYS:
    pass: 8r8d
    unobservable: czy0 eg11 o2jj u45o yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 8r8d
    unobservable: 6gb9
  XTPOPCOLORS:
    pass: 7qf8
    blocked: 2vox 6ty4 tvj8 zl70
  XTPOPSGR:
    pass: d96a njex wzc0
    unsupported: 5umc 6xjo j88c
  XTPOPSGR.ALIAS:
    blocked: spvn
  XTPUSHCOLORS:
    pass: 7qf8
    blocked: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578
    blocked: 0n9c 5jdb 63jz 99kp b88z lnnr q0ai v2cd vlom xddq
  XTPUSHSGR.ALIAS:
    blocked: b88z vlom
  XTQFMTKEYS:
    unsupported: cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n na19 w4m4
  XTREPORTCOLORS:
    unsupported: 39q4 aust
  XTREPORTSGR:
    unsupported: 2epv 2lgn 36py 3ojn 3x1v 6ojv 73xs 7rt5 9bho ba0i bbhu bh4z ctl6 e2dj eqdg esmf gt62 h52f hrdl ilho iwya k5n4 lkpm nv5f nwcr oqrb polp q2m4 q8vu sgnj sjh0 xqfa
  XTRESTORE:
    unsupported: 278f 2c79 4h3o 7dmh ass0 e4ui pqqv steh w65a
    blocked: e1f5
    unobservable: o2hd sc87 tw0y
  XTRMTITLE:
    pass: 7qf8
    blocked: 290t a344 pdez
  XTSAVE:
    pass: 1s3z 3qe3
    blocked: sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    unsupported: 9fge a1tv d8gs gqwb kops yxg2
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    unsupported: 28ck 7qf8 9eq8 nrqe
    blocked: s24n
    unobservable: hkhm
  XTTITLEPOS:
    unsupported: 39q4
    blocked: o9o5
  XTVERSION:
    unsupported: nuzq nvci rh0u
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unobservable: 45sn
  XTWINOPS.11:
    unsupported: 27ei
  XTWINOPS.13:
    unsupported: 74cq
  XTWINOPS.13.2:
    unsupported: 74cq
  XTWINOPS.14:
    unsupported: k2gm
  XTWINOPS.14.2:
    unsupported: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    unsupported: k2gm
  XTWINOPS.18:
    unsupported: 1e1g 77xh 7qf8 a6jh h9wo j54i nkay
    blocked: y93b
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: js3d pt5r
  XTWINOPS.21:
    unsupported: js3d pt5r
  XTWINOPS.22:
    pass: 7qf8 ep9v
    unsupported: 41yw 7zkg
    unobservable: ad07 sf57
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unsupported: pk2u
  XTWINOPS.23:
    pass: 3agh 7qf8
    blocked: 6ty4 94wj foo1 zl70
    unobservable: 3ybc xm4a
  XTWINOPS.23.SLOT:
    blocked: enq5
  XTWINOPS.3:
    pass: 7qf8
    blocked: 9e0e ovdt
    unobservable: 7wyf 9csd
  XTWINOPS.4:
    unsupported: dc34 sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    unsupported: 134q 15fq 2ad5 3we4 5doy 70st 7mj0 9mfc 9to4 apgh bwk6 d758 e4dn ftf0 kk5y lzi6 mvf6 oo9v qcjs rn03 tnmt ul2m vd7b w0ut y5vg
  XTWINOPS.9:
    pass: uijx
    unobservable: anh5
  ZDM:
    pass: d96a
...

# Charming Realm 的简体中文消息。修改后输入 /realm admin reload 生效。请以 UTF-8 编码保存。
# 插件不会改写此文件。删去的消息使用自带的文本，设为 "" 的消息不会发送。
# 颜色：&a、&#55ff55、#55ff55，或 <green>、<gradient:red:blue> 等 MiniMessage 标签。请保留引号。
# 花括号中的单词由插件填入。

# 发给玩家的每条消息都会套用此格式。
chat-line: "&8[&6领域&8]&r {message}"

words:
  comma: "、"
  none: "无"
  and-more: "{list}，另有 {count} 个"
  did-you-mean: "你要找的是 &e{suggestion}&c 吗？"

time:
  second: "1 秒"
  seconds: "{count} 秒"
  minutes: "{count} 分钟"
  hours: "{count} 小时"
  days: "{count} 天"

role:
  owner: "主人"
  operator: "管理员"
  member: "成员"
  visitor: "访客"
  banned: "已封禁"

button:
  accept: "<hover:show_text:'成为成员'>&a&l[接受]"
  decline: "<hover:show_text:'拒绝这份邀请'>&c&l[拒绝]"
  confirm: "<hover:show_text:'继续执行'>&a&l[确认]"
  visit: "<hover:show_text:'传送过去'>&b[前往]"
  previous: " &b[上一页]"
  next: " &b[下一页]"
  refund: " <hover:show_text:'把这笔钱付给玩家'>&a[退款]"
  dismiss: " <hover:show_text:'玩家已经有这笔钱'>&c[不退款]"

page:
  footer: "&7第 {page} 页，共 {pages} 页{previous}{next}"

usage:
  command: "<hover:show_text:'点击填入聊天栏'>&e{words}"
  required: "<{label}>"
  optional: "[{label}]"
  line: "&c用法：{usage}"
  line-with-from: "&c用法：{usage} &7[from <主人>]"

argument:
  player: "玩家"
  realm: "主人"
  preset: "预设"
  role: "身份"
  right: "权限"
  page: "页码"
  page-or-command: "页码或命令"
  switch: "on 或 off"
  level: "等级"
  payment: "付款编号"
  verdict: "refund 或 dismiss"
  page-or-template: "页码或模板"

command:
  players-only: "&c只有玩家才能使用此命令。"
  no-permission: "&c你没有使用 /realm {command} 的权限。"
  unknown: "&c没有 /realm {command} 这个命令。{hint}输入 /realm help 查看列表。"
  incomplete: "&c/realm {command} 后面需要加上其中之一：&e{words}"
  wrong-argument: "&c此处应为{expected}，而不是“{typed}”。{hint}"
  console-needs-argument: "&c控制台必须指明玩家。"
  needs-from: "&c请指明领域：在命令末尾加上 &efrom <主人>&c。"
  no-target: "&c你还没有领域。输入 /realm create 创建一个，或在命令末尾加上 &efrom <主人>&c。"
  failed: "&c出了点问题，详情见服务器控制台。"
  unavailable: "&c无法打开数据库，领域暂不可用。"
  stopping: "&c领域正在关闭，请稍后再试。"

help:
  title: "&6命令列表"
  entry: "{usage} &7{description}"
  help: "列出命令，或说明某个命令"
  create: "创建属于你的世界"
  home: "前往你的领域"
  visit: "拜访其他玩家的领域"
  leave: "离开领域"
  list: "列出你的领域和收到的邀请"
  info: "查看领域的成员和权限"
  invite: "邀请玩家成为成员"
  accept: "接受邀请"
  decline: "拒绝邀请"
  quit: "退出你加入的领域"
  promote: "将玩家的身份提升一级"
  demote: "将玩家的身份降低一级"
  remove: "移除成员或撤回邀请"
  kick: "将玩家请出领域"
  ban: "禁止玩家进入领域"
  unban: "解除封禁"
  transfer: "将领域转让给一位成员"
  public: "允许任何人拜访"
  private: "只允许成员进入"
  allow: "给予某个身份一项权限"
  deny: "收回某个身份的一项权限"
  confirm: "确认你刚才的操作"
  admin-reload: "重新读取配置和消息文件"
  admin-why: "说明玩家上一次被拒绝的原因"
  admin-bypass: "以主人的身份管理所有领域"
  menu: "打开菜单"
  upgrade: "购买更大的边界"
  border-show: "对你显示领域边界"
  border-hide: "对你隐藏领域边界"
  admin-setlevel: "免费设置领域的等级"
  admin-payments: "列出待退还或存疑的款项"
  admin-settle: "退还或了结这样的款项"
  admin-template: "检查模板，并列出其版本、大小和问题"
  admin-create: "免费为玩家创建一个领域"
  admin-load: "加载一个领域"
  admin-unload: "移出领域中的玩家，然后保存并卸载它"

create:
  started: "&7正在用 {preset} 创建你的领域……"
  done: "&a你的领域已创建完成。"
  in-progress: "&c你的领域仍在创建中。"
  cancelled: "&c另一个插件取消了领域的创建。"
  preset-forbidden: "&c你没有使用预设 {preset} 的权限。"
  queued: "&7你排在队列第 {place} 位。保持在线即可保留位置。"
  queue-full: "&c创建领域的队列已满（上限：{limit}），请稍后再试。"
  left-queue: "&c你离开了服务器，因此失去了队列中的位置。"
  bar-waiting: "&e等待创建领域：队列第 {place} 位"
  bar-working: "&a正在创建你的领域：{percent}%"
  not-opened: "&c领域已创建，但未能打开。输入 /realm home 重试。"
  given: "&a已为你创建了一个领域。输入 /realm home 前往。"
  done-for: "&a已为 {player} 创建领域：{id}"
  other-in-progress: "&c正在为 {player} 创建领域。"
  other-at-limit: "&c{player} 不能再拥有更多领域。"
  started-paid: "&7正在用 {preset} 创建你的领域，花费 &f{price}&7……"

template:
  missing: "&c模板 {name} 不存在。可用的预设：{presets}。{hint}"
  not-folder: "&c模板 {name} 不是文件夹。压缩包需要先解压。"
  empty: "&c模板 {name} 是空文件夹。"
  no-level: "&c模板 {name} 缺少 level.dat，不是世界文件夹。"
  no-terrain: "&c模板 {name} 是空的：region 文件夹中没有区块。"
  unreadable: "&c无法读取模板 {name}：{file}：{reason}。"
  newer: "&c模板 {name} 来自比本服务器更新的 Minecraft（数据版本为 {found}，而非 {supported}）。"
  copy-failed: "&c无法复制模板 {name}：{file}：{reason}。"
  unusable: "&c模板 {name} 无法使用：{reason}。"
  unknown: "&c没有模板 {name}。现有的模板：{templates}。{hint}"
  none: "&7还没有模板。请把世界文件夹或 zip 放入 plugins/CharmingRealm/templates。"
  checking: "&7正在检查模板……"
  title: "&6模板：共 {count} 个，{usable} 个可用"
  usable: "&a{name} &7（{version}；{size}）：可用。领域会得到 {chunks} 个区块中的 {kept} 个，共 {copy}。"
  refused: "&c{name} &7（{version}；{size}）：&c不可用：{reason}。"
  warning: "&e  注意：{warning}。"
  version: "Minecraft {name}，数据版本 {number}"
  version-number: "数据版本 {number}"
  version-old: "Minecraft 1.8 或更早"
  version-unknown: "版本未知"
  size-unknown: "大小未知"
  spawn-in-void: "出生点（x {x}，z {z}）处没有区块，玩家会到达虚空之上"
  misplaced: "有 {count} 个区块原本属于别的位置，区域文件可能被改过名"
  old-level: "缺少 level.dat，已改用 level.dat_old"
  left-out: "本服务器无法创建名为 {file} 的文件，已将其略过"

realm:
  none-of: "&c{player} 还没有领域。"
  gone: "&c该领域已不存在。"
  folder-missing: "&c找不到领域的文件夹 {name}。"
  unreadable: "&c无法读取领域的文件夹 {name}：{reason}。"
  newer: "&c该领域由比本服务器更新的 Minecraft 保存（数据版本为 {found}，而非 {supported}）。"
  title: "{owner} 的领域"
  title-numbered: "{owner} 的 {number} 号领域"
  title-named: "{owner} 的领域“{name}”"

travel:
  no-realm: "&c你还没有领域。输入 /realm create 创建一个。"
  home: "&a欢迎回到你的领域。"
  arrived: "&a欢迎来到 {owner} 的领域。"
  left: "&a你已离开领域。"
  not-in-realm: "&c你不在任何领域中。"
  blocked: "&c现在无法传送你。"
  moved-out: "&e你已不能留在 {owner} 的领域，因此被送了出来。"
  expelled: "你必须离开该领域，但无法被传送。"
  closed: "你所在的领域已关闭。"

list:
  title: "&6你的领域"
  entry: "&f{owner} 的领域 &7（{role}）{visit}"

info:
  title: "<hover:show_text:'{id}'>&6{owner} 的领域</hover> &7（{access}）"
  created: "&7创建于：&f{time}前，预设为 {preset}"
  operators: "&7管理员：&f{players}"
  members: "&7成员：&f{players}"
  invited: "&7已邀请：&f{players}"
  banned: "&7已封禁：&f{players}"
  rights: "&7{role}的权限：&f{rights}"

player:
  unknown: "&c没有名为 {name} 的玩家来过本服务器。{hint}"
  ambiguous: "&c{name} 可能是 {names} 中的任何一位。请按准确的大小写输入。"

people:
  yourself: "&c你不能对自己这样做。"
  not-member: "&c{player} 不是 {owner} 的领域的成员。"
  is-banned: "&c{player} 已被 {owner} 的领域封禁。请先用 /realm unban 解除封禁。"
  full: "&c该领域的成员已满，上限为 {limit} 人。"
  role-set: "&a{player} 在 {owner} 的领域中的身份现在是{role}。"
  role-given: "&e你在 {owner} 的领域中的身份现在是{role}。"

invite:
  sent: "&a你已邀请 {player} 加入 {owner} 的领域，邀请在 {time}内有效。"
  from-owner: "&e{owner} 邀请你加入其领域。{accept} {decline} &7（剩余 {time}）"
  from-other: "&e{inviter} 邀请你加入 {owner} 的领域。{accept} {decline} &7（剩余 {time}）"
  already-member: "&c{player} 已经是 {owner} 的领域的一员。"
  pending: "&c{player} 已收到邀请，但还没有答复。"
  too-many: "&c一个领域最多只能有 {limit} 份未答复的邀请。可用 /realm remove 撤回。"
  withdrawn: "&a已撤回对 {player} 的邀请。"

accept:
  done: "&a你现在是 {owner} 的领域的成员了。{visit}"
  notice: "&a{player} 加入了 {owner} 的领域。"
  none: "&c你没有这份邀请，它可能已过期或被撤回。"
  lapsed: "&c邀请人已没有邀请权限，这份邀请已失效。"
  which: "&e你有多份邀请。请点击其中一份，或输入 /realm {command} <主人>。<newline>{invitations}"

decline:
  done: "&a你已拒绝加入 {owner} 的领域。"
  notice: "&e{player} 拒绝了你的邀请。"

quit:
  done: "&a你已退出 {owner} 的领域。"
  notice: "&e{player} 退出了你的领域。"
  owner: "&c主人不能退出。输入 /realm leave 离开，或用 /realm transfer 转让领域。"
  not-member: "&c你不是 {owner} 的领域的成员。"
  none: "&c你没有加入任何其他人的领域。"
  which: "&e你加入了 {owners} 的领域。请输入 /realm quit <主人>。"

promote:
  highest: "&c{player} 已经是管理员。只有 /realm transfer 才能更换主人。"
  invite-first: "&c{player} 不是成员，也不在领域中。请用 /realm invite 邀请。"

remove:
  done: "&a已将 {player} 从 {owner} 的领域中移除。"
  notice: "&e你已不再是 {owner} 的领域的成员。"

kick:
  done: "&a已将 {player} 请出 {owner} 的领域。"
  notice: "&e你被请出了 {owner} 的领域。"
  absent: "&c{player} 不在 {owner} 的领域中。"

ban:
  done: "&a已禁止 {player} 进入 {owner} 的领域。"
  notice: "&c你已被 {owner} 的领域封禁。"
  already: "&c{player} 早已被 {owner} 的领域封禁。"

unban:
  done: "&a已解除 {player} 在 {owner} 的领域中的封禁。"
  not-banned: "&c{player} 没有被 {owner} 的领域封禁。"

transfer:
  question: "&e这会将 {owner} 的领域永久转让给 {player}，{owner} 将成为管理员。"
  done: "&a{owner} 的领域现在属于 {player}。"
  notice: "&a{owner} 的领域现在属于你了。"
  not-member: "&c领域只能转让给其成员。请先邀请 {player}。"
  has-realm: "&c{player} 已经拥有一个领域。"

confirm:
  ask: "{question}<newline>&7请在 {time}内输入 &e/realm confirm&7。{confirm}"
  nothing: "&c没有需要确认的操作。如已超时，请重新输入命令。"

access:
  public: "公开"
  private: "私密"
  made-public: "&a{owner} 的领域现已公开：未被封禁的玩家都可以拜访。"
  made-private: "&a{owner} 的领域现已设为私密：只有成员可以进入。"
  allowed: "&a在 {owner} 的领域中，{role}现在拥有 {right} 权限。"
  denied: "&a在 {owner} 的领域中，{role}不再拥有 {right} 权限。"
  fixed-role: "&c主人始终拥有全部权限，被封禁者没有任何权限。请选择 operator、member 或 visitor。"

denied:
  interact: "&c你不能在此领域中使用它。"
  build: "&c你不能在此领域中建造或改动任何东西。"
  containers: "&c你不能在此领域中打开容器或拿取物品。"
  redstone: "&c你不能在此领域中操作红石。"
  animals: "&c你不能摆弄或伤害此领域中的动物和村民。"
  monsters: "&c你不能在此领域中攻击怪物。"
  vehicles: "&c你不能在此领域中使用船或矿车。"
  pickup: "&c你不能在此领域中拾取物品。"
  drop: "&c你不能在此领域中丢弃物品。"
  teleport: "&c你不能在此领域中使用末影珍珠或紫颂果。"
  pvp: "&c你不能在此领域中攻击玩家。"
  invite: "&c你不能邀请玩家加入此领域。"
  ban: "&c你不能在此领域中请出、封禁或解封玩家。"
  promote: "&c你不能在此领域中更改玩家的身份。"
  control: "&c你不能更改此领域的设置。"
  banned: "&c你已被该领域封禁。"
  private: "&c该领域是私密的。"
  outranked: "&c你只能管理身份低于自己的玩家。"
  owner-only: "&c只有领域的主人才能这样做。"
  victim-protected: "&c在此领域中不能攻击该玩家。"
  unknown-realm: "&c该领域尚未就绪。"

bypass:
  enabled: "&e越权模式已开启：在关闭或下线之前，你在所有领域中都等同于主人。"
  disabled: "&a越权模式已关闭。"

why:
  title: "&6{player} 上一次被拒绝是在 {time}前：&f{act}"
  place: "&7地点是 {owner} 的领域，当时的身份是{role}。"
  lacks-right: "&7这需要 &f{right}&7 权限，而 config.yml 的 roles.{role} 中没有它。{owner} 可以授予：&e/realm allow {role} {right}"
  right-withdrawn: "&7这需要 &f{right}&7 权限，而该领域已收回此权限。{owner} 可以恢复：&e/realm allow {role} {right}"
  told: "&7给出的理由：{refusal}"
  permission: "&7该玩家缺少权限节点 &f{permission}&7。"
  nothing: "&7Charming Realm 最近没有拒绝过 {player}。"

reload:
  done: "&a配置和消息已重新加载。"
  refused: "&c未重新加载任何内容，仍在使用上一次正确的配置。请修正以上问题后重试。"
  more: "&7另有 {count} 条，见控制台。"

# config.yml 和语言文件有误时的提示。
file:
  place: "{file} 第 {line} 行"
  mistake: "&c{place}：{text}"
  warning: "&e{place}（警告）：{text}"
  wrong-value: "{key} 应为{expected}，实际却是{found}。{hint}"
  unknown-key: "没有 {key} 这个键。{hint}"
  repeated-key: "{key} 已在第 {line} 行设置过。"
  not-a-section: "{key} 需要的是一个值，而不是更多的键。请检查缩进；以花括号开头的文本需要加引号。"
  no-keys: "文件应由“键: 值”形式的行组成。"
  syntax: "这不是有效的 YAML（{reason}）。请检查本行和上一行的引号与缩进：{source}"
  tab: "该行使用了制表符（Tab）缩进，YAML 只能用空格。"
  guessed-encoding: "文件不是 UTF-8 编码，已按 {encoding} 读取。请另存为 UTF-8 以免乱码。"
  wrong-encoding: "该行不是有效的 {encoding}。请将文件另存为 UTF-8，或在第一行写明编码，例如“# encoding: GBK”。"
  unknown-encoding: "Java 不支持名为 {encoding} 的编码。请将文件另存为 UTF-8。"
  unknown-name: "{key} 中的 {name} 在本服务器上不存在。{hint}"
  no-value: "{key} 没有值，因此使用默认值。"
  unknown-placeholder: "{key} 没有占位符 {placeholder}。可用的有：{known}"
  placeholder-in-tag: "{key} 中的 {placeholder} 不会被替换，因为只有 hover 标签可以使用占位符。"
  not-used: "此文件不会被使用。设置应写在 config.yml，预设应写在 presets.yml，消息应写在 locales/de.yml 或 locales/pt-BR.yml 这样的文件中。"
  empty: "文件是空的。删除它即可恢复自带的文件。"
  same-language: "{other} 是同一种语言，请只保留一个。"
  too-large: "文件大于 1 MB。"
  unreadable: "无法读取：{reason}。"
  not-written: "无法写入：{reason}。"
  using-last-good: "在修正并重新加载 {file} 之前，将使用它上一次正确的版本。"
  using-defaults: "在修正并重新加载 {file} 之前，无法读取的部分将使用默认值。"
  level-missing: "有 {level} 级，却缺少 {missing} 级。"
  level-without-price: "{level} 级没有价格。如要免费，请写 price: free"
  size-and-increment: "{key} 同时有 size 和 increment。请只保留一个。"
  free-and-more: "{key} 既是免费又有价格。小数请用小数点，例如 0.50 money"

expected:
  flag: " true 或 false"
  name: "一个名称"
  outside-world: "领域以外的世界名称"
  material: "材料名称（如 oak_door）"
  one-of: " {words} 之一"
  whole-number: " {least} 到 {most} 之间的整数（只写数字）"
  duration: " {least}到 {most}之间、带单位的时长（如 30s、10m、1.5h 或 7d）"
  text: "加了引号的文本"
  section: "包含 {keys} 的配置节"
  number: "{least} 到 {most} 之间的数字"
  entries: '缩进的若干行，形如 "名称: 值"'
  price: "free，或带单位且不带千位分隔符的数量，例如 1500 money, 10 levels, 16 diamond"
  even-number: "{least} 到 {most} 之间的偶数（只写数字）"
  size: "{least} 到 {most} 之间带单位的大小，例如 500MB 或 1.5GB"
  seed: "一个数字或一个词"
  percent: "0 到 300 的整数，100 为通常的数量"
  biome: "生物群系的名称，例如 flower_forest"
  layer: "本服务器拥有的方块及其厚度的列表，例如“bedrock, 3 dirt, grass_block”"

found:
  text: "“{text}”"
  list: "一个列表"
  section: "一个配置节"
  empty: "空的"

limit:
  none: "&c你不能在此服务器上拥有领域。"
  one: "&c你已经有一个领域了。输入 /realm home 前往。"
  reached: "&c你不能再拥有更多领域：你的上限是 {limit} 个。"

menu:
  title-none: "&8你还没有领域"
  title-private: "&8{owner} 的领域：&4私密"
  title-public: "&8{owner} 的领域：&2公开"
  create: "&a创建你的领域"
  home: "&a前往领域"
  public: "&a允许任何人拜访"
  private: "&c只允许成员进入"
  help: "&e查看命令列表"

border:
  shown: "&a现在你能看到领域的边界了。"
  hidden: "&a已对你隐藏领域的边界，但你仍然无法越过。"
  cannot-hide: "&c此服务器无法只对一名玩家隐藏边界。"

upgrade:
  current: "&7{owner} 的领域目前为 &e{level}&7 级，边长 &e{size}&7 格。"
  next: "&e{level}&7 级的边长为 &e{size}&7 格。价格：&e{price}"
  question: "&a你付得起。要购买吗？"
  highest: "&7{owner} 的领域已达到最高的 &e{level}&7 级，边长 &e{size}&7 格。"
  console: "&c只有玩家才能付款。请使用 /realm admin setlevel。"
  changed: "&c等级或价格已变动，因此没有扣费。请重新输入 /realm upgrade。"
  done: "&a领域已升至 {level} 级，边长 {size} 格。"
  announced: "&a{player} 把这个领域升到了 {level} 级，边长 {size} 格。"
  set: "&a{owner} 的领域现在为 {level} 级，边长 {size} 格。"
  no-such-level: "&c没有 {level} 级。最高为 {highest} 级。"

price:
  free: "免费"
  not-for-sale: "暂不出售"
  money: "{count} 金币"
  level: "1 级经验"
  levels: "{count} 级经验"
  items: "{count} 个{item}"

payment:
  too-dear: "&7这需要 &e{price}&7。<newline>{shortfall}"
  missing: "&c你还差 {missing}。"
  missing-with-items: "&c你还差 {missing}。&7已命名、附魔、损坏或装有东西的物品不计在内，盔甲栏和副手也不计。"
  busy: "&c你的上一笔购买尚未完成。"
  dead: "&c你必须在线且存活才能付款。"
  no-economy: "&c使用金币需要 Vault 和经济插件，但此服务器没有运行它们。"
  unknown-item: "&c价格中的 {item} 在此服务器上不是物品。"
  faulty-price: "&c它的价格设置有误，修正之前暂不出售。"
  declined: "&c经济插件拒绝了付款（{reason}）。没有扣费。"
  no-answer: "&c经济插件出错（{reason}），购买未完成。如果钱少了，管理员可以退还付款 {id}。"
  refunded: "&e有一笔购买未能完成，已退还 {price}。"
  refund-held: "&c经济插件没有确认你的退款 {price}。管理员可以查看付款 {id}。"
  make-room: "&e请在背包中腾出空间，其余退还的物品随后就到。"

ledger:
  title: "&6待处理的付款 &7（/realm admin settle 加编号，再加 refund 或 dismiss）"
  empty: "&a没有待退还或存疑的款项。"
  entry: "&e{id}&7，{time}前：{state}{refund}{dismiss}"
  charging: "存疑：{player} 可能被白白扣了 {price}。"
  refunding: "存疑：{player} 可能没有收到退款 {price}。"
  owed: "应退还 {player} {price}，但经济插件尚未接受。"
  waiting: "&e待退还或存疑的付款：{count} 笔。请查看 /realm admin payments。"
  refund-failed: "&c付款 {id} 的退款 {price} 失败：{reason}（请查看 /realm admin payments）"
  unknown: "&c编号 {id} 对应不到唯一一笔待处理的付款。请查看 /realm admin payments。"
  refunded: "&a付款 {id} 已了结：已退还 {player} {price}。"
  dismissed: "&a付款 {id} 已了结，不向 {player} 退还 {price}。"
  not-refunded: "&c经济插件没有确认向 {player} 退还 {price}，付款 {id} 仍在列表中。"

# 模板或备份无法使用的原因，用于填入其他消息中的 {reason}。
fault:
  empty: "它是空的"
  not-a-world: "它既不是世界文件夹，也不是 zip"
  other-archive: "它是 {format} 压缩包而不是 zip，请先解压"
  inner-archive: "里面不是世界，而是另一个压缩包 {file}，请先解压"
  no-level: "缺少 level.dat，不是世界"
  too-deep: "世界 {folder} 所在的文件夹超过了一层"
  several-worlds: "里面有多个世界（{folders}），请把每个世界做成单独的模板"
  bedrock: "它是基岩版世界，Java 版服务器无法加载"
  newer: "它来自比本服务器更新的 Minecraft（{version}；服务器为 {supported}）"
  no-terrain: "它是空的：region 文件夹中没有区块"
  terrain-elsewhere: "区块位于 {folder}，而不在 level.dat 旁的 region 文件夹中"
  out-of-reach: "出生点（x {x}，z {z}）周围 {reach} 格内没有任何区块，请用 /setworldspawn 设置出生点"
  old-format: "{file} 是 Minecraft 1.2 之前的格式，请先用 Minecraft 1.12 打开一次以转换"
  linear-format: "{file} 是 Linear 格式，请把世界转换为 .mca 文件"
  too-large: "解压后为 {size}，超过了 {limit} 的上限（config.yml 中的 templates.max-size）"
  too-many-files: "文件和文件夹的数量超过了 {limit} 的上限（config.yml 中的 templates.max-files）"
  link: "{file} 是链接"
  special-file: "{file} 不是普通文件"
  leaves-folder: "条目 {file} 指向文件夹之外"
  twice: "{file} 出现了两次"
  unreadable: "无法读取 {file}（{reason}）"
  cut-off: "{file} 不完整"
  corrupt: "{file} 已损坏"
  checksum: "{file} 已损坏：与 zip 的校验和不符"
  not-gzip: "{file} 未经 gzip 压缩，游戏无法读取"
  no-world-data: "{file} 中没有世界数据"
  zip-cut-off: "zip 不完整，可能没有上传完"
  zip-corrupt: "zip 已损坏"
  zip-split: "zip 只是分卷压缩包的一部分"
  zip-password: "zip 设有密码"
  zip-method: "{file} 使用了压缩方法 {method}，请解压，或用 Deflate 重新压缩"
  region-header: "{file} 已损坏：文件头中区块 {x}, {z} 的位置无效或重叠"
  chunk-cut-off: "{file} 不完整：区块 {x}, {z} 超出了文件末尾"
  chunk-unfinished: "{file} 中的区块 {x}, {z} 不完整"
  chunk-corrupt: "{file} 中的区块 {x}, {z} 已损坏"
  chunk-file-missing: "缺少存放区块 {x}, {z} 的文件 {file}"
  chunk-too-large: "{file} 中的区块 {x}, {z} 超过了单个区块 {limit} 的上限"
  chunk-compression: "{file} 中的区块 {x}, {z} 使用了本服务器无法读取的压缩方式（{kind}）"
  chunk-newer: "{file} 中的区块 {x}, {z} 来自比本服务器更新的 Minecraft（数据版本 {found}；服务器为 {supported}）"
  changing: "读取期间文件发生了变化，请等文件不再变化后重试"
  not-written: "无法写入它的副本（{reason}）"

worlds:
  full: "&c正在使用的领域过多（上限：{limit}），请稍后再试。"
  wrong-folder: "&c服务器在另一个文件夹 {folder} 中打开了 {name}，因此已将其关闭。领域无法在此服务器上运行。"
  loaded: "&a{realm}已加载。"
  already-loaded: "&e{realm}此前已加载。"
  unloaded: "&a{realm}已保存并卸载。"
  not-loaded: "&e{realm}未加载。"
  unload-refused: "&c服务器拒绝卸载{realm}，可能有其他插件在阻止卸载。"

preset:
  unknown-terrain: "&c这个领域的地形（{terrain}）需要更新版本的 Charming Realm。"
  generator-ignored: "&c服务器忽略了插件的生成器，生成了普通地形，因此没有创建领域。早期的 Arclight 构建有此问题，请更新服务器。"
  foreign-terrain: "世界 {world} 正在生成普通地形，因为服务器没有使用插件的生成器。请更新 Arclight，或不要让世界管理插件加载领域。"
  not-unloaded: "&c另一个插件阻止了世界卸载，预设无法完成。"
  no-template: "在模板 {template} 存在之前，{preset} 不可用。如需生成地形，请加上一行，例如“land: forest”。{hint}"
  unused-key: "{key} 对这个预设的地形不起作用。"
  too-many-layers: "{key} 最多可有 {layers} 层，总高度最多 {height} 格。"
  no-footing: "{key} 的最后一层是 {block}，玩家无法站在上面。各层应从下往上排列。"
  loose-layer: "{key} 中的 {block} 下方没有固体方块，会掉落或流走。"
  not-solid: "{key} 必须是本服务器拥有的固体方块，但现在是 {block}。{hint}"
